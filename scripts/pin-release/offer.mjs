// Lists what a release offers: commands and flags, the action's inputs and outputs, configuration keys and exports.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { writeFiles } from './files.mjs';
import { keysOf } from './schema-keys.mjs';

/** Driftgate writes these itself, and they are pinned as stored files. */
const NOT_SETTINGS = ['report.schema.json', 'handover.schema.json'];

/** @param {string} bundle @param {string} out */
export async function writeOffer(bundle, out) {
  const library = await import(pathToFileURL(join(bundle, 'index.js')).href);
  writeFiles(join(out, 'offer'), {
    'commands.json': commandsOf(join(bundle, 'cli.js')),
    'action.json': actionOf(join(bundle, '../action.yml')),
    'keys.json': settingsOf(join(bundle, '../schemas')),
    'exports.json': Object.fromEntries(Object.entries(library).map(([name, value]) => [name, typeof value])),
  });
  cpSync(join(bundle, 'index.d.ts'), join(out, 'offer/index.d.ts'));
}

/** @param {string} cli */
function commandsOf(cli) {
  /** @param {string[]} args */
  const help = (...args) => execFileSync(process.execPath, [cli, ...args, '--help'], { encoding: 'utf8' });
  const source = readFileSync(cli, 'utf8');
  const names = help().match(/(?<=^ {2})\w+(?= \[options\])/gm) ?? [];
  return Object.fromEntries(names.map((name) => [name, [...listedFlags(help(name)), ...hiddenFlags(source, name)]]));
}

/** Each spelling apart, and a flag with choices once for each: `--out <folder>`, `--time-unit day`. @param {string} help */
function listedFlags(help) {
  const entries = help.split(/\n {2}(?=-)/).slice(1);
  return entries.flatMap((entry) => {
    const [, names = '', value] = /^((?:-\w, )?--[\w-]+)(?: ([<[]\S+))?/.exec(entry) ?? [];
    const choices = /\(choices:([^]*?)(?:default|\))/.exec(entry)?.[1]?.match(/[\w-]+/g);
    const spellings = names === '-h, --help' ? [] : names.split(', ');
    return spellings.flatMap((name) => (choices ?? [value]).map((each) => (each ? `${name} ${each}` : name)));
  });
}

/** Help leaves these out, so they are read from the command's source. @param {string} source @param {string} command */
function hiddenFlags(source, command) {
  const definition = source.split('new Command(').find((part) => part.startsWith(`"${command}"`)) ?? '';
  return Array.from(definition.matchAll(/new Option\("([^"]+)"[^()]*\)\.hideHelp\(\)/g), ([, flag]) => flag);
}

/** Inputs are given with their defaults. @param {string} path */
function actionOf(path) {
  const { inputs, outputs } = parse(readFileSync(path, 'utf8'));
  const defaults = Object.entries(inputs).map(([name, input]) => [name, input.default ?? null]);
  return { inputs: Object.fromEntries(defaults), outputs: Object.keys(outputs) };
}

/** @param {string} folder */
function settingsOf(folder) {
  const names = readdirSync(folder).filter((name) => !NOT_SETTINGS.includes(name));
  return Object.fromEntries(names.map((name) => [name, keysOf(JSON.parse(readFileSync(join(folder, name), 'utf8')))]));
}
