// The readers of tables and of JSON Lines, at the level of the bytes that they give.
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { BLOCK_BYTES } from '../../src/files/blocks.js';
import { readCsv } from '../../src/files/csv/table.js';
import { allocate, refuseBeyondMemory } from '../../src/files/memory.js';
import { scanBytes, scanFile } from '../../src/formats/scan-file.js';
import { project } from '../support/project.js';

const scan = (file: string, content: string | Buffer): any => scanBytes({ file, reload: () => Buffer.from(content) });
const textsOf = ({ columns }: any) => Object.fromEntries([...columns].map(([name, array]) => [name, String(array)]));
const columnsOf = (content: string) => textsOf(scan('r.csv', content));
const columnsOnDisk = async (content: string | Buffer) => textsOf(await scanFile(project().write('r.csv', content)));

describe('a column', () => {
  it.each([
    ['1.50;-0;1E+05;12345678901234567890', '[1.50,-0,1E+05,12345678901234567890]'],
    ['" 1.50 "; 2 ; "3"', '[1.50,2,3]'],
    ['+5;+007;.5;5.;1D3;1.5-100;−2', '[5,7,0.5,5.0,1000.0,1.5e-100,-2.0]'],
    ['NA;1;;2;3;-inf', '[NaN,1,NaN,2,3,-Infinity]'],
    ['NA;;inf', '[NaN,NaN,Infinity]'],
    ['NA;None;grazed', '["NA","None","grazed"]'],
    ['007;12;TRUE;1e;-', '["007",12,true,"1e","-"]'],
    ['1,5;1.234;1 000,25;NA', '[1.5,1234,1000.25,NaN]'],
    ['a\\b;"say ""hi""";"two\r\nlines";é', '["a\\\\b","say \\"hi\\"","two\\nlines","é"]'],
  ])('of %s is %s', (cells, array) => {
    const rows = cells.split(';').map((cell, row) => `${row};${cell}\n`);
    expect(columnsOf(`day;x\n${rows.join('')}`).x).toBe(array);
  });

  it('may have no cells', () => expect(columnsOf('a,b\n')).toEqual({ a: '[]', b: '[]' }));

  it('may outgrow what its first cells promised', () => {
    const cells = Array.from({ length: 3000 }, (_, row) => '9'.repeat(1 + row));
    const text = `a,b\n${cells.map((cell, row) => `${cell},${cells.at(-1 - row)}\n`).join('')}`;
    expect(columnsOf(text)).toEqual({ a: `[${cells.join()}]`, b: `[${cells.toReversed().join()}]` });
  });

  it('may hold a million digits and a letter', () => {
    const genotype = `${'012'.repeat(333_333)}N`;
    expect(columnsOf(`day;x;y\n1;${genotype};1,5\n`).x).toBe(`["${genotype}"]`);
  });
});

describe('a table', () => {
  it('gives back any cells that Papa Parse writes', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab",;|\t\n\\ é😀') }).map((text) => `<${text}>`);
    const rows = fc.array(fc.tuple(cell, cell, cell), { maxLength: 8 });
    const { write } = project();
    fc.assert(
      fc.property(rows, fc.constantFrom(...',;|\t §'), fc.boolean(), (data, delimiter, quotes) => {
        const text = Papa.unparse([['x', 'y', 'z'], ...data], { delimiter, quotes, newline: '\r\n' });
        expect(readCsv(write('r.csv', `sep=${delimiter}\r\n${text}`)).rows).toEqual(data);
      }),
    );
  });

  it.each(['\n', '\r\n', '\r'])('is the same wherever a block ends, with %j between lines', async (lineBreak) => {
    const tail = ['1,"é', '""x"""', '2.5,b'].join(lineBreak);
    for (let before = 0; before < tail.length + 12; before++) {
      const filler = '7'.repeat(BLOCK_BYTES - 8 - before);
      const text = ['sep=,', 'x,note', `0,${filler}`, tail].join(lineBreak);
      expect(await columnsOnDisk(text)).toEqual({ x: '[0,1,2.5]', note: `[${filler},"é\\n\\"x\\"","b"]` });
      expect(() => columnsOf(`${text}${lineBreak}3`)).toThrow(/^r\.csv:7: .*truncated/);
    }
  });

  it('may have a row longer than a block, and 100,000 columns', async () => {
    const row = (cellOf: (index: number) => unknown) => Array.from({ length: 100_000 }, (_, i) => cellOf(i)).join();
    const columns = await columnsOnDisk([row((i) => `c${i}`), row((i) => i), row(() => 'NA')].join('\n'));
    expect(Object.values(columns)).toEqual(Array.from({ length: 100_000 }, (_, i) => `[${i},NaN]`));
  });

  it('may be declared to have a delimiter that numbers have too', () => {
    expect(columnsOf('sep=.\na.b\n10.2\n')).toEqual({ a: '[10]', b: '[2]' });
  });

  it('is found under more comments than the sample holds', () => {
    const text = `sep=,\n${'# a, b\n'.repeat(50_000)}#x,y,z\n${'1,2,3\n'.repeat(60_000)}`;
    expect(Object.keys(columnsOf(text))).toEqual(['#x', 'y', 'z']);
  });

  it("has R's row numbers only if they count on to its end", () => {
    const text = `a,b\n${Array.from({ length: 50_000 }, (_, row) => `${row + 1},5,6\n`).join('')}`;
    expect(Object.keys(columnsOf(text))).toEqual(['a', 'b']);
    expect(() => columnsOf(`${text}7,5,6\n`)).toThrow('r.csv:2: This row has 3 cells and the header has 2.');
  });

  it('is Windows-1252 even if only its last line or its declaration shows it', async () => {
    const late = await columnsOnDisk(Buffer.from(`a,b\n${'1,x\n'.repeat(100_000)}2,é\n`, 'latin1'));
    expect(JSON.parse(late.b).at(-1)).toBe('é');
    expect(await columnsOnDisk(Buffer.from('sep=§\n"a"\n1\n', 'latin1'))).toEqual({ a: '[1]' });
  });

  it('knows the line of each row', () => {
    const text = 'Title\n\na,b,c\n1,"x\ny",2\n\n# note\n3,z,4\n';
    expect(readCsv(project().write('r.csv', text)).lines).toEqual([4, 8]);
  });

  it.each([
    ['a,b\n1,"x\n2,y\n', /^r\.csv:2: A quoted cell is not closed/],
    ['a,b\n1\n2,"x"y\n3,z\n', /^r\.csv:3: A quoted cell is not closed/],
    ['a,b\n1,"x"y\n<<<<<<< HEAD\n', /^r\.csv:3:1: .*merge-conflict/],
    ['a;b\n1;1.5\n\n2;2,5\n', /^r\.csv:4: b: The number "2,5" has a decimal comma, but "1.5"/],
    [' \n,,\n', /^r\.csv: The file is empty/],
  ])('%j is refused with the cause and the line', (text, message) => {
    expect(() => columnsOf(text)).toThrow(message);
  });
});

describe('JSON Lines', () => {
  it('are one compact array, under any extension', async () => {
    const { write } = project();
    const values = fc.array(fc.oneof(fc.dictionary(fc.string(), fc.jsonValue()), fc.integer()), { minLength: 2 });
    const lineBreaks = fc.constantFrom('\n', '\r\n', ' \n\n\t');
    await fc.assert(
      fc.asyncProperty(values, lineBreaks, fc.constantFrom('r.jsonl', 'r.json'), async (all, lineBreak, name) => {
        const text = all.map((value) => JSON.stringify(value, null, 1).replaceAll('\n', '')).join(lineBreak);
        for (const { list } of [scan(name, text), await scanFile(write(name, text))])
          expect(String(list)).toBe(JSON.stringify(all));
      }),
    );
  });

  it.each(['', '\n \n'])('may be none: %j', (text) => expect(String(scan('r.jsonl', text).list)).toBe('[]'));

  it.each([
    ['1\n2,3\n', /^r\.jsonl:2:2: .*expected the end of the file, but found ",3"/],
    ['1\n[2\n3]\n', /^r\.jsonl:2:3: .*expected "," or the closing bracket, but found a line break/],
    ['1\n\n2]\n[3\n', /^r\.jsonl:3:2: .*expected the end of the file/],
    ['{"a": "b\n"}\n', /^r\.jsonl:1:9: .*expected the closing quote/],
    [`1\n${'['.repeat(200)}${']'.repeat(200)}\n`, /^r\.jsonl:2:1: The data is nested more than 200/],
  ])('must each be one whole value (%#)', (text, message) => {
    expect(() => scan('r.jsonl', text)).toThrow(message);
  });
});

describe('what cannot fit', () => {
  it('is a table of inputs with 15 million cells, though not one of results', () => {
    const { run } = project({ 'r.csv': `a,b,c,d,e,f,g,h\n${'1,2,3,4,5,6,7,8\n'.repeat(1_900_000)}` });
    expect(run(['diff', 'r.csv', 'r.csv'], { NODE_OPTIONS: '--max-old-space-size=128' }).code).toBe(0);
    expect(run(['fit', 'r.csv']).stderr).toContain('r.csv: The table is beyond the limit of 15,000,000 cells');
  });

  it.each([
    ['1,000,000 cells', () => '1,'.repeat(1_000_000)],
    ['64 MiB', () => '1'.repeat(65 << 20)],
  ])('is a row of more than %s', (limit, row) => {
    expect(project({ 'r.csv': `a\n${row()}` }).run(['diff', 'r.csv', 'r.csv'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`r.csv:2: This row is beyond the limit of ${limit}.`),
    });
  });

  it('is more than the memory holds', () => {
    expect(() => allocate(2 ** 52, 'r.csv')).toThrow(/^r\.csv: There is not enough memory/);
    expect(() => refuseBeyondMemory(2 ** 52, 'r.csv')).toThrow(/^r\.csv: Reading the file takes .* are left/);
  });
});
