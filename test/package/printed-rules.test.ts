import { Ajv } from 'ajv';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import schema from '../../schemas/driftgate.schema.json';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((name) => `docs/${name}`),
];
const KEY_OF_RULES = /"(?:match|field|ignore|unordered|match_by|split_by)":/;

/** The objects that have a key of rules and no object inside, and whatever follows "a rule with". */
function rulesIn(text: string): string[] {
  const objects = text.match(/\{(?:[^{}"]|"(?:[^"\\\n]|\\.)*")*\}/g) ?? [];
  const fragments = Array.from(text.matchAll(/rule\s+with\s+`("[^`]+:[^`]+)`/g), ([, keys]) => `{${keys}}`);
  return [...objects.filter((object) => KEY_OF_RULES.test(object)), ...fragments];
}

const printed = PAGES.filter((page) => page.endsWith('.md')).flatMap((page) =>
  rulesIn(readFileSync(page, 'utf8')).map((rule) => [page, rule]),
);
const validate = new Ajv({ strict: false }).compile(schema);

function faultsOf(rule: string) {
  const domain = { domain: 'A', expected_results_path: 'a.json', rules: [JSON.parse(rule)] };
  validate({ scenarios: { farm: { domains: [domain] } } });
  return validate.errors ?? [];
}

describe('a rule that the docs print', () => {
  it.each(printed)('in %s is valid: %s', (_, rule) => {
    expect(faultsOf(rule)).toEqual([]);
  });

  it.each(['a rule with `"field": "id", "ignore": true`', '`{"field": "id", "ignore": true}`'])(
    'is found and refused in %s',
    (text) => {
      expect(rulesIn(text).flatMap(faultsOf)).toMatchObject([{ params: { missingProperty: 'match' } }]);
    },
  );
});
