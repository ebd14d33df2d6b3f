import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readCsv } from '../../src/files/csv/table.js';
import { readJsonDocument } from '../../src/files/json/document.js';
import { readResults } from '../../src/formats/read-folder.js';
import { readResultsFile } from '../../src/formats/read-results.js';
import { cellsOf } from '../../src/results/column.js';
import { project } from '../support/project.js';

async function read(name: string, content: string | Buffer) {
  const pool = await readResults(project().write(name, content));
  return Object.fromEntries(Array.from(pool, ([variable, series]) => [variable, cellsOf(series.values)]));
}

const TABLE = { day: [1, 2], 'air °C': [1.5, -1250.25], note: ['a', 'b'] };
const CLEAN = {
  'r.csv': 'day,air °C,note\n1,1.5,a\n2,-1250.25,b\n',
  'r.tsv': 'day\tair °C\tnote\n1\t1.5\ta\n2\t-1250.25\tb\n',
  'r.json': JSON.stringify(TABLE, null, 2),
  'pool.json': '{"day": {"values": [1, 2]},\n"air °C": {"values": [1.5, -1250.25]},\n"note": {"values": ["a", "b"]}}',
  'r.jsonl': '{"day": 1, "air °C": 1.5, "note": "a"}\n{"day": 2, "air °C": -1250.25, "note": "b"}\n',
};

const SAVED_AS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 from PowerShell': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'with empty lines': (text) => Buffer.from(`\n${text.replaceAll('\n', '\n\n')}`),
  gzip: (text) => gzipSync(text),
};

describe.each(Object.entries(CLEAN))('%s', (name, text) => {
  it.each(Object.keys(SAVED_AS))('reads the same when saved as %s', async (form) => {
    expect(await read(name, SAVED_AS[form](text))).toEqual(TABLE);
  });

  it('reads the same with its name in capitals', async () => {
    expect(await read(name.toUpperCase(), text)).toEqual(TABLE);
  });
});

it('reads a list of records also under the extension of JSON Lines', async () => {
  expect(await read('r.jsonl', '[\n{"x": 1},\n{"x": 2}\n]')).toEqual({ x: [1, 2] });
});

describe('a table', () => {
  it('reads an accent the same when it is a character of its own', async () => {
    expect(await read('r.csv', 'mai\u0308s,site\n1,Gene\u0300ve\n')).toEqual({
      'ma\u00efs': [1],
      site: ['Gen\u00e8ve'],
    });
  });

  it.each([
    ['day,milk\n1,30\n', 'DAY,Milk\n1,30\n', 'csv', 0],
    ['day,milk\n1,30\n', 'DAY,Milk\n1,31\n', 'csv', 1],
    ['t,T\n1,30\n', 'T,t\n1,30\n', 'csv', 1],
    ['{"milk": [30]}', '{"Milk": [30]}', 'json', 1],
  ])(
    'may have its headings in another case, unless that tells two apart: %j and %j',
    (expected, actual, type, code) => {
      const { run } = project({ [`e.${type}`]: expected, [`a.${type}`]: actual });
      expect(run(['diff', `e.${type}`, `a.${type}`]).code).toBe(code);
    },
  );

  it.each(
    Object.entries({
      'semicolons and decimal commas': 'day;air °C;note\n1;1,5;a\n2;-1250,25;b\n',
      'thousands separators': 'day;air °C;note\n1;1,5;a\n2;-1.250,25;b\n',
      'quoted headers': '"day","air °C","note"\n1,1.5,"a"\n2,-1250.25,"b"\n',
      'a title': 'Run of the barn model\n\nday,air °C,note\n1,1.5,a\n2,-1250.25,b\n',
      'a padded title and empty rows': 'Barn model,,\n,,\nday,air °C,note\n1,1.5,a\n,,\n2,-1250.25,b\n',
      "Fortran's exponents": 'day,air °C,note\n1,0.15D+01,a\n2,-1.25025d3,b\n',
      "R's unnamed first column": '"","day","air °C","note"\n"1",1,1.5,"a"\n"2",2,-1250.25,"b"\n',
      "Excel's separator line": 'sep=;\nday;air °C;note\n1;1.5;a\n2;-1250.25;b\n',
      'a comma after each row': 'day,air °C,note\n1,1.5,a,\n2,-1250.25,b,\n',
      'a comma after each line': 'day,air °C,note,\n1,1.5,a,\n2,-1250.25,b,\n',
      "R's row numbers with no heading": 'day,air °C,note\n1,1,1.5,a\n2,2,-1250.25,b\n',
      'spaces after commas': 'day, air °C, note\n1, 1.5, a\n2, -1250.25, b',
    }),
  )('reads the same with %s', async (_, text) => expect(await read('r.csv', text)).toEqual(TABLE));

  it('reads the words for missing and infinite numbers', async () => {
    expect(await read('r.csv', 'x,y\n1,NA\nnan,Inf\n,-inf\n')).toEqual({
      x: [1, NaN, NaN],
      y: [NaN, Infinity, -Infinity],
    });
  });

  it.each([
    ['-nan(ind) nan(snan) NaNQ 1.#QNAN -1.#IND00 1.#SNAN0e+000 1.#R -1,#IND', NaN],
    ['1.#INF 1.#INF00e+000 1.#J 1,#INF ∞', Infinity],
    ['-1.#INF -1.#INF00 -∞', -Infinity],
    ['-1.#J', '-1.#J'],
  ])("reads Windows' %s as %s", async (spellings, value) => {
    const cells = spellings.split(' ');
    const { x } = await read('r.csv', `t;x\n${cells.map((cell) => `0;${cell}\n`).join('')}`);
    expect(x).toEqual(cells.map(() => value));
  });

  it('keeps its headings in place if most rows end in a comma', async () => {
    expect(await read('r.csv', 'day,x\n1,5,\n2,6,\n3,7')).toEqual({ day: [1, 2, 3], x: [5, 6, 7] });
  });
});

describe('bytes that are not UTF-8', () => {
  const bytes = (text: string) => Buffer.from(text, 'latin1');

  it.each([
    ['r.csv', '\xc2\xb0C\nGr\xfcn \x80\n'],
    ['r.csv', '\xef\xbb\xbf\xc2\xb0C\nGr\xfcn \x80\n'],
    ['r.json', '{"\xc2\xb0C":\n["Gr\xfcn \x80"]}'],
    ['r.jsonl', '\n{"\xc2\xb0C": "Gr\xfcn \x80"}'],
  ])('leave the rest of %s as it is, and the guess is said', async (name, text) => {
    expect(await read(name, bytes(text))).toEqual({ '°C': ['Grün €'] });
    expect((await readResultsFile(project().write(name, bytes(text)))).warnings).toMatchObject([
      { file: expect.stringContaining(name), line: 2, message: expect.stringMatching(/0xFC .* "ü".* Windows-1252/) },
    ]);
  });

  it('may look like it by chance', async () => {
    expect(await read('r.csv', bytes('x\n\x84Fu\xdf\x93\n'))).toEqual({ x: ['„Fuß“'] });
  });

  it('are said of inputs too', () => {
    const { write } = project();
    const warnings = [];
    readCsv(write('r.csv', bytes('x\n\xfc\n')), warnings);
    readJsonDocument(write('r.json', bytes('"\xfc"')), warnings);
    expect(warnings).toMatchObject([{ line: 2 }, { line: 1 }]);
  });
});

describe('a damaged file', () => {
  it.each([
    ['r.csv', 'a,b,a\n1,2,3\n', /r\.csv:1: The column "a" is repeated/],
    ['r.csv', 'a,b,c\n1,2,3\n4,5,6\n7,8', /r\.csv:4: .*truncated/],
    ['r.csv', 'a,b\n<<<<<<< HEAD\n1,2\n', /r\.csv:2:1: .*merge-conflict/],
    ['r.csv', 'a\tb\n1,234\t1\n', /r\.csv:2: a: .*"1,234" could have a decimal mark or a thousands separator/],
    ['r.json', 'version https://git-lfs.github.com/spec/v1\noid sha256:00\n', /r\.json: This is a Git LFS pointer/],
    ['r.jsonl', '{"a": 1}\n{"a": 2, "a": 3}\n', /r\.jsonl: record 2: The key "a" is repeated/],
    ['r.jsonl', '{"a": 1}\n{"a": ', /r\.jsonl:2:\d+: .*truncated/],
    ['r.json.gz', gzipSync('{"a": [1, 2, 3]}').subarray(0, 20), /gzip data is truncated/],
  ])('%s is refused with the cause and the place (%#)', async (name, content, message) => {
    await expect(read(name, content)).rejects.toThrow(message);
  });
});

describe('names', () => {
  it('joins nested keys by dots, and takes __proto__ and constructor as ordinary', async () => {
    const pool = await read('r.json', '{"soil": {"water": [1], "depth": 2}, "__proto__": [3], "constructor": [4]}');
    expect(Object.entries(pool)).toEqual([
      ['soil.water', [1]],
      ['soil.depth', [2]],
      ['__proto__', [3]],
      ['constructor', [4]],
    ]);
  });

  it("puts each table's file name in front, in a folder", async () => {
    const { path } = project({ 'out/soil/water.csv': 'day,depth\n1,2\n', 'out/pool.json': { x: { values: [1] } } });
    expect([...(await readResults(path('out'))).keys()]).toEqual(['x', 'soil.water.day', 'soil.water.depth']);
  });
});
