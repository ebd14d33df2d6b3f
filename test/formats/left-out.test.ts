// What stands around a table is read as data, or named.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseResults } from '../../src/formats/read-results.js';
import { cellsOf } from '../../src/results/column.js';
import { isUnaccounted, passOverFor, withReasons } from '../../src/results/unchecked.js';

function read(text: string, file = 'r.csv') {
  const { pool, leftOut } = parseResults({ file, reload: () => Buffer.from(text) });
  const values = Object.fromEntries(Array.from(pool, ([name, variable]) => [name, cellsOf(variable.values)]));
  return { pool, values, leftOut, account: leftOut.map(({ kind, detail }) => `${kind}: ${detail}`) };
}

const TABLE = 'day,milk,fat,protein\n1,30,4,3\n2,31,5,3\n';
const COLUMNS = { day: [1, 2], milk: [30, 31], fat: [4, 5], protein: [3, 3] };

describe('the lines above a table', () => {
  it.each([
    ['total,91', { total: [91] }],
    ['Total milk:,9691.76\n', { 'Total milk': [9691.76] }],
    ['total,91\nerror,0', { total: [91], error: [0] }],
    ['total,91,,\nerror,0,,\n,,,', { total: [91], error: [0] }],
    ['total,91,kg', { 'total (kg)': [91] }],
    ['total,kg,91', { 'total (kg)': [91] }],
    ['total,91 kg', { 'total (kg)': [91] }],
    ['range,1,2', { range: [1, 2] }],
    ['range,1,,3,4,5', { range: [1, NaN, 3, 4, 5] }],
    ['range,1,2,3,4,5', { range: [1, 2, 3, 4, 5] }],
    ['total,"9.691,76"\nmean,"30,5"', { total: [9691.76], mean: [30.5] }],
    ['error,-nan(ind)', { error: [NaN] }],
    ['a,1\nb,2\nc,3\nd,4\ne,5', { a: [1], b: [2], c: [3], d: [4], e: [5] }],
    ['Milk,61\nx,1\nx,2', { 'Milk (above the table)': [61], x: [1], 'x (2)': [2] }],
  ])('are data: %j', (above, summaries) => {
    const { values, leftOut } = read(`${above}\n${TABLE}`);
    expect(values).toEqual({ ...COLUMNS, ...summaries });
    expect(leftOut).toEqual([]);
  });

  it('give variables that are extra, and no columns', () => {
    const total = read(`total,91\n${TABLE}`).pool.get('total')!;
    expect([total.isExtra, total.table]).toEqual([true, undefined]);
  });

  it('have the decimal mark of the table', () => {
    expect(read('total;1,234\nday;a;b\n1;2,5;3\n').values.total).toEqual([1.234]);
    expect(read('total;1,234\nday;a;b\n1;2.5;3\n').values.total).toEqual([1234]);
  });

  it.each([
    ['depth,10,20\nm,K,K\n1,2,3\n', ['depth', '10', '20']],
    ['name,value,\nx,1,\nsite,barn,north\ny,2,3\n', ['name', 'value', 'column_3']],
    ['site,2020,\nA,1,\nB,lost,closed\nC,2,\n', ['site', '2020', 'column_3']],
    ['# t,x\n0,1\n', ['t', 'x']],
  ])('may be its heading: %j', (text, names) => {
    const { pool, leftOut } = read(text);
    expect([[...pool.keys()], leftOut]).toEqual([names, []]);
  });

  it.each([
    ['Run of the barn model', 'text: line 1 is a title: "Run of the barn model"'],
    ['Barn,,,\n,,,\nmodel,v2', 'text: lines 1 and 3 are titles: "Barn", "model,v2"'],
    ['# seed,42', 'text: line 1 is a comment: "# seed,42"'],
    ['x'.repeat(500), `text: line 1 is a title: "${'x'.repeat(60)}…"`],
    ['A\nB\nC,,,\nD,,,', 'text: lines 1 to 4 are titles: "A", "B", "C", …'],
    ['9691.76', 'lines: line 1 has numbers above the table: "9691.76"'],
    ['total,91,was 85', 'lines: line 1 has numbers above the table: "total,91,was 85"'],
    ['-9,9', 'lines: line 1 has numbers above the table: "-9,9"'],
    ['total,"1,234"', 'lines: line 1 has numbers above the table: "total,1,234"'],
    ['run,3,seed,42,again', 'lines: line 1 has numbers above the table: "run,3,seed,42,again"'],
  ])('are named if they are not read (%#)', (above, item) => {
    expect(read(`${above}\n${TABLE}`)).toMatchObject({ values: COLUMNS, account: [item] });
  });

  it('need a reason if they have numbers', () => {
    const { leftOut } = read(`Barn\n9691.76\n${TABLE}`);
    const unaccounted = leftOut.filter(isUnaccounted);
    expect(unaccounted).toMatchObject([{ kind: 'lines', name: 'r.csv' }]);
    expect(withReasons(leftOut, [passOverFor(unaccounted[0], 'A clock.')]).filter(isUnaccounted)).toEqual([]);
  });
});

describe('the rows that a table leaves out', () => {
  const GAP = 'an empty row, which may be a row of NaN';
  const GAPS = 'empty rows, which may be rows of NaN';

  it.each([
    ['a,b\n1,2\n,\n,\n3,4\n', [`empty_rows: lines 3 and 4 are ${GAPS}`]],
    ['a,b\n,\n1,2\n', [`empty_rows: line 2 is ${GAP}`]],
    ['a\n1\n""\n2\n', [`empty_rows: line 3 is ${GAP}`]],
    ['\na\n1\n\n2\n\n', [`empty_rows: line 4 is ${GAP}`]],
    [',\na,b\n\n1,2\n \n3,4\n\n', []],
    ['a,b\n1,2\n,\n', ['text: line 3 is an empty row below the table']],
    ['a,b\n1,2\n# restart at 12\n3,4\n', ['text: line 3 is a comment: "# restart at 12"']],
    [',a\n0,5\n1,6\n', ['row_numbers: the first column has no heading, and counts the rows from 0']],
    [`a,b\n${',\n1,2\n'.repeat(2000)}`, [`empty_rows: lines 2, 4, 6, 8, 10 and 1,995 more up to 4000 are ${GAPS}`]],
  ])('are named (%#)', (text, account) => expect(read(text).account).toEqual(account));
});

it('names text that a JSON file holds beside its variables', () => {
  expect(read('{"DISCLAIMER": "Total 91", "x": [1]}', 'r.json').account).toEqual([
    'text: the text under "DISCLAIMER" is not compared',
  ]);
  expect(read('{"filters": [], "total": "91", "expected_results": {}}', 'r.json').account).toEqual([
    'text: the text under "total" stands beside "expected_results"',
  ]);
});

it('shows a changed number on any line: in the variables, in the account, or as an error', () => {
  const line = fc.array(fc.constantFrom('', 'a', 'b', '# c', 'kg', '7', '2.5'), { minLength: 1, maxLength: 5 });
  const outcomeOf = (text: string) => {
    try {
      const { values, account } = read(text);
      return { values, account };
    } catch {
      return undefined;
    }
  };
  fc.assert(
    fc.property(fc.array(line, { maxLength: 3 }), fc.array(line, { maxLength: 1 }), (above, below) => {
      const text = [...above.map(String), TABLE, ...below.map(String)].join('\n');
      const before = outcomeOf(text);
      for (const { index } of before ? text.matchAll(/\d/g) : [])
        expect(outcomeOf(`${text.slice(0, index)}9${text.slice(index + 1)}`)).not.toEqual(before);
    }),
    { numRuns: 300 },
  );
});
