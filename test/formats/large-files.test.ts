// The short cuts that only large or nearly equal files take must give what the plain way gives.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scanJson } from '../../src/files/json/scanner.js';
import { areDigits, arePlainText } from '../../src/files/json/words.js';
import { compareValues } from '../support/comparing.js';
import { project } from '../support/project.js';

it('tells digits and plain text from every other byte, in each place of a word', () => {
  for (let byte = 0; byte < 256; byte++) {
    for (const place of [0, 1, 2, 3]) {
      const among = (others: string) =>
        Buffer.from(others)
          .fill(byte, place, place + 1)
          .readInt32LE();
      for (const digits of ['0000', '9999'])
        expect(areDigits(among(digits))).toBe(/\d/.test(String.fromCharCode(byte)));
      for (const text of ['####', ']]]]', 'éé']) expect(arePlainText(among(text))).toBe(byte > 0x22 && byte !== 0x5c);
    }
  }
});

it('scans a document line by line as it does whole, damaged or not', () => {
  const edits = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', '', '', ...'}]",\\-0 t\n'));
  fc.assert(
    fc.property(fc.jsonValue(), edits, (value, [place, removed, inserted]) => {
      const chars = [...JSON.stringify(value, null, 3)];
      chars.splice(place % chars.length, removed, inserted);
      const whole = Buffer.from(chars.join(''));
      const lines = chars.join('').split(/(?<=\n)/);
      const growing = Buffer.alloc(whole.length, 'e');

      const wanted = scanJson(whole);
      const scan = scanJson(growing, 0, (offset) => growing.write(lines.shift() ?? '', offset));
      if ('expected' in wanted) return void expect(scan).toMatchObject({ expected: wanted.expected });
      expect(scan).toEqual(wanted);
      expect(growing.subarray(0, wanted.length)).toEqual(whole.subarray(0, wanted.length));
    }),
    { numRuns: 2000 },
  );
});

it('finds just the records that were changed, however the equal ones lie between them', () => {
  const changes = fc.uniqueArray(fc.nat(199), { maxLength: 120 });
  fc.assert(
    fc.property(changes, fc.nat(3), (rows, added) => {
      const record = (row: number, milk: number) => ({ cow: `c${row}`, milk, ...(row % 7 === 0 && { dry: 0 }) });
      const expected = Array.from({ length: 200 }, (_, row) => record(row, 10));
      const actual = Array.from({ length: 200 + added }, (_, row) => record(row, rows.includes(row) ? 110.5 : 10));
      const milk = compareValues(expected, actual).changes.find(({ field }) => field === 'milk');
      if (rows.length + added === 0) return void expect(milk).toBeUndefined();
      expect(milk).toMatchObject({
        steps: { changed: rows.length + added },
        first: { index: Math.min(200, ...rows) },
        total: { expected: 2000, actual: 2000 + 100.5 * rows.length + 10 * added },
      });
    }),
  );
});

describe('files of more than 16 MiB', () => {
  const document = (last: number) =>
    JSON.stringify({ pad: { values: Array(180_000).fill('é'.repeat(45)) }, x: { values: [1, 2, last] } }, null, 2);

  it('are compared on threads, and their patch applies', () => {
    const { run, readJson } = project({ 'e.json': document(3), 'a.json': document(4) });
    expect(run(['diff', 'e.json', 'a.json', '--patch', 'p.json']).code).toBe(1);
    expect(readJson('p.json')).toMatchObject([{ op: 'replace', path: '/x/values/2', value: 4 }]);
    expect(run(['apply', 'p.json', 'e.json', '--json']).json()).toMatchObject({ is_verified: true });
    expect(run(['diff', 'e.json', 'a.json', '--json']).json().status).toBe('awaiting_review');
  });

  it('may have a byte-order mark or be UTF-16', () => {
    const { run } = project({
      'e.json': `\ufeff${document(3)}`,
      'a.json': Buffer.from(`\ufeff${document(3)}`, 'utf16le'),
    });
    expect(run(['diff', 'e.json', 'a.json']).code).toBe(0);
  });

  it('have their faults named by line', () => {
    const { run } = project({ 'e.json': document(3), 'a.json': document(3).replace('      2,', '      2') });
    expect(run(['diff', 'e.json', 'a.json']).stderr).toContain('a.json:180010:7: This is not valid JSON');
  });
});

describe('tables and lines of more than 16 MiB', () => {
  const ROWS = 170_000;
  const NOTE = 'n'.repeat(100);
  const table = (last: string) => `note,x\n${`${NOTE},1.5\n`.repeat(ROWS)}${NOTE},${last}\n`;
  const lines = (last: string) => `${`{"note": "${NOTE}", "x": 1.5}\n`.repeat(ROWS)}{"note": "${NOTE}", "x": ${last}}`;

  it.each([
    ['csv', table],
    ['jsonl', lines],
  ])('are compared on threads, as %s', (type, text) => {
    const { run } = project({ [`e.${type}`]: text('3'), [`a.${type}`]: text('4') });
    expect(run(['diff', `e.${type}`, `e.${type}`]).code).toBe(0);
    expect(run(['diff', `e.${type}`, `a.${type}`, '--json']).json().scenarios[0].domains[0].changes).toMatchObject([
      { variable: 'x', first: { index: ROWS, expected: '3', actual: '4' } },
    ]);
  });

  it('bring their summaries, titles and warnings back from a thread', () => {
    const saved = (above: string) => Buffer.from(`${above}\n${table('3')}`, 'latin1');
    const { run } = project({ 'e.csv': saved('range,1,2'), 'a.csv': saved('Grün\nrange,1,3') });
    expect(run(['diff', 'e.csv', 'a.csv', '--json']).json().scenarios[0]).toMatchObject({
      domains: [{ changes: [{ variable: 'range' }] }],
      unchecked: [{ kind: 'text', name: 'a.csv', detail: 'line 1 is a title: "Grün"' }],
      warnings: [{ file: 'a.csv', line: 1 }],
    });
  });

  it('have their faults named by line, also from a thread', () => {
    const { run } = project({ 'e.csv': table('3'), 'a.csv': table('3,4') });
    expect(run(['diff', 'e.csv', 'a.csv'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`a.csv:${ROWS + 2}: This row has 3 cells and the header has 2.`),
    });
  });
});
