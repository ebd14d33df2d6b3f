// The floor for any comparison in JavaScript that decodes its files: it compares nothing.
import { readFileSync } from 'node:fs';

export const documents = process.argv.slice(2).map((path) => JSON.parse(readFileSync(path, 'utf8')));
