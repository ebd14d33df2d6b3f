// Writes schemas/<name>.schema.json for each type whose comment has `@schema <name>`, or for the names given.
// `--out FOLDER` writes them elsewhere.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createGenerator } from 'ts-json-schema-generator';
import { ROOT } from './paths.mjs';

const TAGGED_TYPE = /@schema ([\w-]+)[^]*?export (?:interface|type) (\w+)/g;

const {
  values: { out },
  positionals: wanted,
} = parseArgs({ options: { out: { type: 'string', default: join(ROOT, 'schemas') } }, allowPositionals: true });
mkdirSync(out, { recursive: true });

const sources = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => join(ROOT, 'src', file));

for (const path of sources) {
  for (const [, name = '', type] of readFileSync(path, 'utf8').matchAll(TAGGED_TYPE)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const options = {
      path,
      tsconfig: join(ROOT, 'tsconfig.json'),
      skipTypeCheck: true,
      topRef: false,
      extraTags: ['additionalProperties'],
    };
    const schema = createGenerator(options).createSchema(type);
    writeFileSync(join(out, `${name}.schema.json`), JSON.stringify(schema, null, 2) + '\n');
  }
}
