import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeJson } from '../../src/files/json/compact.js';
import { indexJson } from '../../src/files/json/indexed.js';
import { scanJson } from '../../src/files/json/scanner.js';

function read(text: string) {
  const bytes = Buffer.from(text);
  const scan = scanJson(bytes);
  return 'expected' in scan ? undefined : { value: decodeJson(bytes.subarray(0, scan.length)) };
}

function parse(text: string) {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

const index = (text: string) => indexJson(Buffer.from(text), { file: 'f.json', reload: () => Buffer.from(text) });

describe('the byte-level reader', () => {
  const documents = fc.tuple(fc.jsonValue(), fc.constantFrom('', ' ', '\t', '\r\n '));

  it('agrees with JSON.parse on valid JSON, however it is indented', () => {
    fc.assert(
      fc.property(documents, ([value, indent]) => {
        const text = JSON.stringify(value, null, indent);
        expect(read(text)).toEqual(parse(text));
      }),
      { numRuns: 500 },
    );
  });

  it('rejects what JSON.parse rejects, after any one edit', () => {
    const edits = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'{}[]",:\\-+.eE0 1tx\n'));
    fc.assert(
      fc.property(documents, edits, ([value, indent], [place, removed, inserted]) => {
        const chars = [...JSON.stringify(value, null, indent)];
        chars.splice(place % chars.length, removed, inserted);
        const text = chars.join('');
        expect(read(text)).toEqual(parse(text));
      }),
      { numRuns: 5000 },
    );
  });

  it.each(['01', '1.', '.5', '-', '1e', '+1', '[1,]', '{"a":1,}', "'a'", '"\\x"', 'nan', '-NaN', '[1 2]', '1.2.3', ''])(
    'rejects %j',
    (text) => expect(read(text)).toBeUndefined(),
  );

  it("reads Python's words for non-finite numbers", () => {
    expect(read('[NaN, Infinity, -Infinity, "NaN"]')).toEqual({ value: [NaN, Infinity, -Infinity, 'NaN'] });
  });

  it('keeps the spelling of numbers and the order of digit keys', () => {
    const root = index('{ "10": [1.0, 1e-07], "2": 0 }');
    expect(root.text.toString()).toBe('{"10":[1.0,1e-07],"2":0}');
    expect([...root.members!.keys()]).toEqual(['10', '2']);
  });

  it.each([
    ['{"a": [1, 2', /f\.json:1:12: .*truncated/],
    ['{"a": 1,\n"a": 2}', /f\.json:2:\d+: The key "a" is repeated/],
    ['{\n<<<<<<< HEAD\n"a": 1}', /f\.json:2:1: .*merge-conflict/],
    ['['.repeat(201), /nested more than 200 levels/],
    ['  ', /is empty/],
  ])('names the fault in %j', (text, message) => expect(() => index(text)).toThrow(message));
});
