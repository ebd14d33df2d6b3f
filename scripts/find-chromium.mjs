import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Undefined where neither Chromium nor Chrome is installed. */
export const CHROMIUM = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync);
