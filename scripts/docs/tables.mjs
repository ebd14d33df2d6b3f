// The parts of the docs that are made from what they describe.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { ROOT } from '../paths.mjs';

const read = (/** @type {string} */ path) => readFileSync(join(ROOT, path), 'utf8');
const code = (/** @type {unknown} */ text) => (text === undefined ? '' : `\`${text}\``);

/** @param {string[]} heading @param {string[][]} rows */
function table(heading, rows) {
  const line = (/** @type {string[]} */ cells) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  return [heading, heading.map(() => '---'), ...rows].map(line).join('\n');
}

/** @param {any} node @param {Record<string, any>} definitions @returns {string} */
function typeOf(node, definitions) {
  const { type = 'any', anyOf, const: only, enum: choices = only && [only] } = resolved(node, definitions);
  if (choices) return choices.map(code).join(', ');
  if (anyOf) return anyOf.map((/** @type {unknown} */ each) => typeOf(each, definitions)).join(' or ');
  if (type === 'array') return 'list';
  return [type].flat().join(' or ').replace('string', 'text');
}

/** @param {any} node @param {Record<string, any>} definitions */
const resolved = (node, definitions) => definitions[decodeURIComponent(node.$ref?.split('/').at(-1) ?? '')] ?? node;

/**
 * The schema's name, the keys that lead to the object to describe, and the keys to leave out.
 * @param {string[]} words
 */
function keys([name, path = '', without]) {
  const schema = JSON.parse(read(`schemas/${name}.schema.json`));
  const { definitions = {} } = schema;
  /** @param {any} node @returns {any} */
  const objectIn = (node) => {
    const { properties, items, additionalProperties, anyOf } = resolved(node, definitions);
    return properties ? resolved(node, definitions) : objectIn(items ?? anyOf?.at(-1) ?? additionalProperties);
  };
  const at = (/** @type {string} */ way) =>
    way.split('.').reduce((node, key) => (key ? objectIn(node.properties[key]) : node), schema);
  const { properties, required = [] } = at(path);
  const left = ['$schema', ...(without?.split(',') ?? [])];
  const rows = Object.entries(properties)
    .filter(([key]) => !left.includes(key))
    .sort(([a], [b]) => Number(required.includes(b)) - Number(required.includes(a)))
    .map(([key, node]) => {
      if (!node.description) throw new Error(`The key "${key}" of ${name} ${path} has no comment to describe it.`);
      const fallback = required.includes(key) ? 'required' : code(node.default);
      return [code(key), typeOf(node, definitions), fallback, node.description];
    });
  return table(['Key', 'Type', 'Default', 'Meaning'], rows);
}

/** @param {'inputs' | 'outputs'} part @returns {[string, { description: string, default?: string }][]} */
const ofAction = (part) => Object.entries(parse(read('action.yml'))[part]);

/** @param {string} cli the bundle's command line, beside which its library stands */
export const generatorsFor = (cli) => ({
  keys,
  inputs: () =>
    table(
      ['Input', 'Default', 'Meaning'],
      ofAction('inputs').map(([name, input]) => [code(name), code(input.default), input.description]),
    ),
  outputs: () =>
    table(
      ['Output', 'Meaning'],
      ofAction('outputs').map(([name, { description }]) => [code(name), description]),
    ),
  help: (/** @type {string[]} */ command) =>
    `\`\`\`text\n${execFileSync(process.execPath, [cli, ...command, '--help'], { encoding: 'utf8' })}\`\`\``,
  async models() {
    const { LACTATION_MODELS } = await import(pathToFileURL(join(dirname(cli), 'index.js')).href);
    return table(
      ['Model', 'Equation', 'After'],
      LACTATION_MODELS.map((/** @type {any} */ { name, equation, credit }) => [code(name), code(equation), credit]),
    );
  },
});
