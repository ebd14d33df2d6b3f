// NumPy, xlsx and the formats that are refused, on files that their own writers made.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { UnreadFormat } from '../../src/files/problems.js';
import { readFolder } from '../../src/formats/read-folder.js';
import { savedResults } from '../support/saved-results.js';

const { folder, pathOf, read, readOrRefuse, writeWithPython } = savedResults();
const bytesOf = (name: string) => readFileSync(pathOf(name));

const SCRIPT = String.raw`
import gzip, os, pickle, sqlite3, struct, tarfile, zipfile
import numpy as np, openpyxl, pandas as pd

cube = np.arange(24).reshape(2, 3, 4)
np.savez_compressed('layouts.npz', **{
    order + end + code: np.asarray(cube, dtype=end + code, order=order)
    for order in 'CF' for end in '<>' for code in 'f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8'.split()})
np.save('cube.npy', cube.astype('f8')); np.savez('plain.npz', cube=cube)
np.savez('kinds.npz', time=[0., 1.], one=2.5, none=np.zeros((0, 3)), flag=[True, False], big=[2**63 - 1],
    half=np.array([-1.5, 2**-24, np.inf, np.nan], 'f2'), word=np.array(['Kühe', '🐄'], '>U4'), raw=[b'ab', b'\xff'],
    wave=np.array([1 + 2j, 3 - 4j], '>c8'), day=np.array(['2026-03-02', 'NaT'], 'M8[D]'),
    month=np.array(['1969-12'], 'M8[M]'), instant=np.array(['1969-12-31T23:59:59.000000001'], 'M8[ns]'),
    span=np.array([90], 'm8[s]'), objects=np.array([{}]))
record = np.dtype([('day', 'i1'), ("cow's (kg)", '>f8'), ('at', [('x', 'i2')]), ('teats', 'f4', (2,))], align=True)
np.save('records.npy', np.array([(1, 30.5, (7,), (1, 2)), (2, 31.5, (8,), (3, 4))], record))
np.save('objects.npy', np.array([{}]))
with open('two.npy', 'wb') as f: np.save(f, [1]); np.save(f, [2])
with open('claim.npy', 'wb') as f:
    np.lib.format.write_array_header_1_0(f, dict(descr='<f8', fortran_order=False, shape=(10**6, 10**6)))

table = pd.DataFrame({'time': pd.date_range('2026-03-02', periods=48, freq='60min'), 'cow': ['a', None, 'c'] * 16,
    'milk': [30.25, np.nan, np.inf] * 16, 'count': range(48), 'dry': [True, False] * 24})
table.to_csv('table.csv'); table.to_excel('table.xlsx', engine='openpyxl')

def workbook(name, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows: sheet.append(row)
    book.save(name)
    return book
workbook('report.xlsx',
    Herd=[['Herd report'], ['Total:', 61], [], ['day', 'milk', 'note', 'check'], [None, '(kg)'],
          [1, 30, ' a ', '#DIV/0!'], [2, 31, 'b', '=B7*2']],
    Bare=[[1, 2], [3, 4]], Depths=[['day', 10, 20], [1, 5, 6]])
far = workbook('far.xlsx'); far.active['A1'] = far.active['XFD2000'] = 1; far.save('far.xlsx')

with sqlite3.connect('r.db') as db: db.execute('create table t (x)')
pickle.dump({'a': 1}, open('r.pkl', 'wb'))
with zipfile.ZipFile('r.zip', 'w') as z: z.write('table.csv')
with tarfile.open('r.tgz', 'w:gz') as t: t.add('table.csv')
with gzip.open('r.npy.gz', 'wb') as f: np.save(f, cube)
with gzip.open('r.rds', 'wb') as f: f.write(b'X\n' + struct.pack('>3i', 3, 262658, 197888))
open('fortran.dat', 'wb').write(struct.pack('<i100di', 800, *np.sin(range(100)), 800))
np.sin(np.arange(1, 500)).tofile('raw.bin')
os.makedirs('store/t/c/0'); open('store/t/zarr.json', 'w').write('{}'); open('store/t/c/0/0', 'w').write('1')
`;

beforeAll(() => writeWithPython(SCRIPT), 120_000);

/** Overwrites a few bytes of a file, many times over. */
async function fuzz(name: string, numRuns: number, span = Infinity) {
  const whole = bytesOf(name);
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("0189(),'[]<>UVMc")));
  const edits = fc.array(fc.tuple(fc.nat(Math.min(span, whole.length - 1)), byte), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const bytes = Buffer.from(whole);
    for (const [at, value] of changes) bytes[Math.max(at, 6)] = value;
    await readOrRefuse(`damaged-${name}`, bytes);
  });
  await fc.assert(property, { seed: 17, numRuns });
}

describe('NumPy arrays', () => {
  const COUNT = Array.from({ length: 24 }, (_, index) => index);

  it('have the same values in every type, order and byte order', async () => {
    const { values } = await read('layouts.npz');
    expect(Object.values(values)).toEqual(Array(44).fill(COUNT));
  });

  it('keep their dimensions', async () => {
    const { values, pool } = await read('cube.npy');
    expect(values).toEqual({ values: COUNT });
    expect(pool.get('values')!.metadata!.dimensions).toEqual([
      { name: 'dim_0', length: 2 },
      { name: 'dim_1', length: 3 },
      { name: 'dim_2', length: 4 },
    ]);
  });

  it('may hold text, times and complex numbers', async () => {
    const { values, pool, account } = await read('kinds.npz');
    expect(values).toMatchObject({
      one: [2.5],
      none: [],
      flag: [true, false],
      half: [-1.5, 2 ** -24, Infinity, NaN],
      word: ['Kühe', '🐄'],
      raw: ['ab', '0xff'],
      'wave.real': [1, 3],
      'wave.imag': [2, -4],
      day: ['2026-03-02', ''],
      month: ['1969-12'],
      instant: ['1969-12-31 23:59:59.000000001'],
      span: [90],
    });
    expect(pool.get('big')!.values.at(0)).toBe(2n ** 63n - 1n);
    expect(pool.get('span')!.metadata).toEqual({ units: 's' });
    expect(pool.get('flag')!.table!.time).toBeDefined();
    expect(account).toEqual(['file: in "objects", the values are pickled Python objects, which are not read']);
  });

  it('of records are tables', async () => {
    const { values, pool, account } = await read('records.npy');
    expect(values).toEqual({ day: [1, 2], "cow's (kg)": [30.5, 31.5], 'at.x': [7, 8], teats: [1, 2, 3, 4] });
    expect(pool.get('at.x')!.table!.time!.name).toBe('day');
    expect(account).toEqual([]);
  });

  it('name what follows the first', async () => {
    expect((await read('two.npy')).account).toEqual([expect.stringMatching(/^file: 136 bytes follow/)]);
  });

  it('are refused if they are cut short or claim too much', async () => {
    await expect(read('cut.npy', bytesOf('cube.npy').subarray(0, -8))).rejects.toThrow('192 bytes, and 184 follow');
    await expect(read('cut.npz', bytesOf('kinds.npz').subarray(0, -40))).rejects.toThrow(/cut\.npz: .*truncated/);
    await expect(read('claim.npy')).rejects.toThrow('the limit is 2,000 MiB');
    const archive = bytesOf('plain.npz');
    archive.writeUInt32LE(4e9, archive.indexOf('PK\x01\x02') + 24);
    await expect(read('claim.npz', archive)).rejects.toThrow(/claim\.npz: cube\.npy: .*the limit is 2,000 MiB/);
  });

  it('are read or refused by name once they are damaged', async () => {
    await fuzz('records.npy', 400, 220);
    await fuzz('kinds.npz', 150);
  }, 60_000);
});

describe('a workbook', () => {
  it('gives what the same table gives as CSV', async () => {
    const [sheet, csv] = [await read('table.xlsx'), await read('table.csv')];
    expect(sheet.values).toEqual(csv.values);
    expect(sheet.values.time![1]).toBe('2026-03-02 01:00:00');
    expect(sheet.account).toEqual(csv.account);
  });

  it('loses no sheet, title, error or formula', async () => {
    const { values, pool, account, warnings } = await read('report.xlsx');
    expect(values).toEqual({
      'Herd.day': [1, 2],
      'Herd.milk': [30, 31],
      'Herd.note': [' a ', 'b'],
      'Herd.check': ['#DIV/0!', '=B7*2'],
      'Herd.Total': [61],
      'Bare.column_1': [1, 3],
      'Bare.column_2': [2, 4],
      'Depths.day': [1],
      'Depths.10': [5],
      'Depths.20': [6],
    });
    expect(pool.get('Herd.milk')!.metadata).toEqual({ units: 'kg' });
    expect(account).toEqual(['text: row 1 of "Herd" is a title: "Herd report"']);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('no result for the formula in D7') }]);
  });

  it('is refused if it is cut short or spans too much', async () => {
    await expect(read('cut.xlsx', bytesOf('table.xlsx').subarray(0, 3000))).rejects.toThrow(/cut\.xlsx: .*truncated/);
    await expect(read('far.xlsx')).rejects.toThrow('spans 2,000 rows and 16,384 columns');
  });

  it('is read or refused by name once it is damaged', () => fuzz('report.xlsx', 100), 60_000);
});

describe('other formats', () => {
  it.each([
    ['r.db', 'SQLite'],
    ['r.pkl', 'pickle'],
    ['objects.npy', 'pickled'],
    ['r.zip', 'zip archive'],
    ['r.tgz', 'an archive'],
    ['r.npy.gz', 'not gzipped'],
    ['r.rds', 'R data'],
    ['fortran.dat', 'not a text file'],
    ['raw.bin', 'not a text file'],
    ['store/t/c/0/0', 'Zarr'],
    ['r.mat', 'MATLAB', `${'MATLAB 7.3 MAT-file'.padEnd(512)}\x89HDF\r\n\x1a\n`],
    ['r.feather', 'Feather', 'ARROW1\0\0'],
    ['r.xls', 'old kind', '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'],
    ['r.png', 'an image', '\x89PNG\r\n\x1a\n'],
    ['r.svg', 'SVG image', '<?xml version="1.0"?><svg/>'],
    ['r.html', 'web page', '<!doctype html><p>1'],
  ])('are refused by name: %s', async (name, words, content?: string) => {
    const refusal = read(name, content && Buffer.from(content, 'latin1'));
    await expect(refusal).rejects.toThrow(words);
    await expect(refusal).rejects.toBeInstanceOf(UnreadFormat);
  });

  it('are named as unchecked in a folder', async () => {
    const { pool, leftOut } = await readFolder(folder, ['cube.npy', 'r.db']);
    expect([...pool.keys()]).toEqual(['cube.values']);
    expect(leftOut).toEqual([{ kind: 'file', name: 'r.db', detail: expect.stringContaining('Export its tables') }]);
  });

  it('are not seen in text that starts like one', async () => {
    expect((await read('r.txt', 'PAR1,PARE\n1,2\n')).values).toEqual({ PAR1: [1], PARE: [2] });
  });
});
