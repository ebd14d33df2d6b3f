import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { describe, expect, it } from 'vitest';
import { applyPatch } from '../../src/baseline/patch/apply.js';
import { compare, compareValues } from '../support/comparing.js';

const ours = (document: string, patch: string) =>
  applyPatch(Buffer.from(document), Buffer.from(patch.replaceAll('\n', '')), 'p.json').toString();
const theirs = (document: unknown, patch: string) =>
  jsonPatch.applyPatch(structuredClone(document), JSON.parse(patch), true).newDocument;

const key = fc.constantFrom('a', 'b', 'c/d', '~', '10', '2', 'id', '');
const leaf = fc.constantFrom(0, 1, 1.0001, 2, 1000, 'a', 'b', true, null);
const { cell } = fc.letrec((tie) => ({
  cell: fc.oneof(
    { maxDepth: 2 },
    leaf,
    fc.array(tie('cell'), { maxLength: 3 }),
    fc.dictionary(key, tie('cell'), { maxKeys: 3 }),
  ),
}));
const values = fc.oneof(
  fc.array(leaf),
  fc.array(cell, { maxLength: 4 }),
  fc.array(fc.dictionary(key, cell, { maxKeys: 4 }), { maxLength: 5 }),
);
const pool = fc.dictionary(
  key,
  fc.record({ values, info_maps: fc.array(fc.dictionary(key, leaf), { maxLength: 2 }) }, { requiredKeys: ['values'] }),
  { minKeys: 1 },
);
const plain = fc.dictionary(key, cell, { minKeys: 1 });

describe('patch, then compare', () => {
  it.each([
    ['pools', pool, []],
    ['plain documents', plain, []],
    ['pools in any order', pool, [{ match: '', unordered: true }]],
  ])('passes for %s, by a standard library and by our own apply', (_, documents, rules) => {
    fc.assert(
      fc.property(documents, documents, (expected, actual) => {
        const patch = compare(expected, actual, { rules }).patch();
        const patched = theirs(expected, patch);
        expect(compare(patched, actual, { rules }).changes).toEqual([]);
        expect(JSON.parse(ours(JSON.stringify(expected), patch))).toEqual(patched);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('a patch', () => {
  it('holds only what is beyond tolerance', () => {
    expect(JSON.parse(compareValues([1000, 2, 3, 4], [1000.5, 2, 5, 4]).patch())).toEqual([
      { op: 'replace', path: '/x/values/2', value: 5 },
    ]);
  });

  it('is one replace where most of a series changed', () => {
    expect(JSON.parse(compareValues([1, 2, 3], [1, 4, 6]).patch())).toEqual([
      { op: 'replace', path: '/x/values', value: [1, 4, 6] },
    ]);
  });

  it('moves a renamed variable', () => {
    const patch = compare({ 'a/b': { values: [1, 2] } }, { c: { values: [1, 2.000001] } }).patch();
    expect(JSON.parse(patch)).toEqual([{ op: 'move', from: '/a~1b', path: '/c' }]);
  });

  it("keeps the model's own spelling of numbers", () => {
    expect(compareValues('[1,2,3,4,5]', '[1,NaN,3,7.0,5]').patch()).toMatch(/"value":NaN\},\n.*"value":7\.0\}/);
  });
});

describe('applying a patch', () => {
  it('keeps spelling, the order of digit keys and odd names', () => {
    const patch =
      '[{"op":"add","path":"/__proto__/5","value":1e-07},{"op":"copy","from":"/10","path":"/c"},{"op":"test","path":"/c/0","value":1}]';
    expect(ours('{"10":[1.0,NaN],"2":0,"__proto__":{"9":0}}', patch)).toBe(
      '{"10":[1.0,NaN],"2":0,"__proto__":{"9":0,"5":1e-07},"c":[1.0,NaN]}',
    );
  });

  it.each([
    '{"op":"replace","path":"/b","value":1}',
    '{"op":"remove","path":"/a/5"}',
    '{"op":"add","path":"/a/0/deeper","value":1}',
    '{"op":"move","from":"/b","path":"/c"}',
    '{"op":"test","path":"/a/0","value":2}',
    '{"op":"rename","path":"/a"}',
    '{"op":"add","path":"/b"}',
    '{"op":"copy","path":"/b"}',
    '7',
  ])('refuses %s', (operation) =>
    expect(() => ours('{"a":[1]}', `[${operation}]`)).toThrow(/p\.json: operation 1: It fails/),
  );
});
