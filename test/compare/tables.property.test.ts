// What must hold for any table, any rules and any format.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatJson } from '../../src/files/json/value.js';
import { cellsOf } from '../../src/results/column.js';
import { checkAgainst, poolIn, recorded, type Settings } from '../support/comparing.js';
import { tablesAgree, type PlainRules, type Row } from '../support/oracle.js';

const columnsOf = (rows: Row[]) => Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])] as const);
const linesOf = (lines: unknown[][]) => lines.map((cells) => `${cells.join(',')}\n`).join('');

/** Those that are marked can hold nested cells, and know their columns as fields. */
const FORMATS: Record<string, { read: (rows: Row[]) => ReturnType<typeof poolIn>; nests?: true; noFields?: true }> = {
  CSV: { read: (rows) => poolIn(linesOf([Object.keys(rows[0]), ...rows.map(Object.values)]), 'r.csv') },
  'JSON Lines': { read: (rows) => poolIn(rows.map(formatJson).join('\n'), 'r.jsonl'), nests: true },
  'records at the top': { read: (rows) => poolIn(rows), nests: true },
  'records under a key': { read: (rows) => poolIn({ herd: rows }), nests: true },
  'lists beside an identifier': { read: (rows) => poolIn(Object.fromEntries(columnsOf(rows))), noFields: true },
};

// The numbers lie closer together than the tolerance of 1 %, so that a row has several partners to choose from.
const number = fc.constantFrom(100, 100.4, 100.8, 101.3, 101.9, 0, 250, NaN);
const nested = fc.oneof(number, fc.constant(null), fc.array(number, { maxLength: 2 }), fc.record({ fat: number }));

function casesFor({ nests, noFields }: (typeof FORMATS)[string]) {
  const row = fc.record(
    {
      cow_id: fc.constantFrom(1000, 1000, 1001),
      pen: fc.constantFrom(1000, 1000, 1001, 1002),
      milk: number,
      fat: number,
      note: nests ? nested : fc.constantFrom('dry', 'dry', 'sick'),
    },
    { noNullPrototype: true },
  );
  const nudge = fc.oneof(
    { weight: 3, arbitrary: fc.constant({}) },
    fc.record({ milk: number }),
    fc.record({ fat: number }),
    row,
  );
  const tables = fc.array(fc.tuple(row, nudge, fc.nat(9)), { minLength: 1, maxLength: 6 }).map((rows) => ({
    expected: rows.map(([each]) => each as Row),
    actual: rows.map(([each, change]) => ({ ...each, ...change }) as Row),
    shuffled: rows.toSorted((a, b) => a[2] - b[2]).map(([each, change]) => ({ ...each, ...change }) as Row),
  }));
  const field = noFields ? fc.constant(undefined) : fc.constantFrom(undefined, undefined, 'milk', 'fat');
  const rules = fc.record({
    percent: fc.constant(1),
    order: fc.constantFrom<PlainRules['order']>('position', 'any', 'key'),
    ignored: field,
    strict: field,
  });
  const resizing = fc.oneof(
    fc.constant((rows: Row[]) => rows),
    fc.constant((rows: Row[]) => rows.slice(rows.length > 1 ? 1 : 0)),
    row.map((added) => (rows: Row[]) => [added, ...rows]),
  );
  const without = (name: string) => (rows: Row[]) =>
    rows.map((each) => Object.fromEntries(Object.entries(each).filter(([key]) => key !== name)));
  const reshaping = fc.constantFrom(
    (rows: Row[]) => rows,
    (rows: Row[]) => rows.map((each, index) => ({ ...each, protein: index })),
    (rows: Row[]) => without('milk')(rows.map((each) => ({ ...each, yield: each.milk }))),
    without('fat'),
  );
  return { tables, rules, resizing, reshaping };
}

const settingsOf = ({ percent, order, ignored, strict }: PlainRules): Settings => ({
  tolerance: percent,
  rules: [
    { match: '', unordered: order === 'any', match_by: order === 'key' ? ['pen'] : undefined },
    ...(strict ? [{ match: '', field: `^${strict}$`, tolerance: 0 }] : []),
    ...(ignored ? [{ match: '', field: `^${ignored}$`, ignore: true }] : []),
  ],
});

const storedIn = (text: string) => Array.from(poolIn(text), ([name, { values }]) => [name, cellsOf(values)]).sort();

describe.each(Object.entries(FORMATS))('a table as %s', (_, format) => {
  const { tables, rules, resizing, reshaping } = casesFor(format);
  const { read } = format;
  const statusOf = (stored: string, rows: Row[], plain: PlainRules) =>
    checkAgainst(stored, [read(rows)], settingsOf(plain)).status;

  it('gets the verdict of a plain, slow comparer, in any order of its rows', () => {
    const seen = new Set<string>();
    const property = fc.property(tables, rules, ({ expected, actual, shuffled }, plain) => {
      const stored = recorded([read(expected)]);
      for (const rows of [actual, shuffled]) {
        const status = statusOf(stored, rows, plain);
        expect(status).toBe(tablesAgree(expected, rows, plain) ? 'pass' : 'changed');
        seen.add(`${plain.order} ${status}`);
      }
      if (plain.order !== 'position') expect(statusOf(stored, shuffled, plain)).toBe(statusOf(stored, actual, plain));
    });
    fc.assert(property, { numRuns: 250 });
    expect(seen.size).toBe(6);
  });

  it('passes after its patch, and after an update, whose own patch leads to the same file', () => {
    const property = fc.property(tables, rules, resizing, reshaping, (table, plain, resize, reshape) => {
      const rows = reshape(resize(table.shuffled));
      const failed = checkAgainst(recorded([read(table.expected)]), [read(rows)], settingsOf(plain));
      const { approved, patched } = failed.update();
      expect([failed.patched(), approved].map((stored) => statusOf(stored, rows, plain))).toEqual(['pass', 'pass']);
      expect(storedIn(patched)).toEqual(storedIn(approved));
    });
    fc.assert(property, { numRuns: 200 });
  });

  it('passes once its variables are forced one at a time, whatever order each run has', () => {
    const property = fc.property(tables, rules, ({ expected, actual, shuffled }, plain) => {
      let stored = recorded([read(expected)]);
      for (const [turn, name] of [...read(actual).keys()].entries()) {
        const rows = turn % 2 && plain.order !== 'position' ? shuffled : actual;
        const checked = checkAgainst(stored, [read(rows)], settingsOf(plain));
        stored = checked.update({ variables: [name], force: true }).approved;
      }
      expect(statusOf(stored, actual, plain)).toBe('pass');
    });
    fc.assert(property, { numRuns: 60 });
  });
});
