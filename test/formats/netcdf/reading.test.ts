// Files that Python's libraries write are read as those libraries read them.
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DriftgateError, UnreadFormat } from '../../../src/files/problems.js';
import { decodeFile } from '../../../src/formats/netcdf/decode.js';
import { storedIn } from '../../../src/formats/netcdf/read.js';
import { readResultsFile } from '../../../src/formats/read-results.js';
import { dimensionsOf } from '../../../src/results/grid.js';
import { timelineOf } from '../../../src/results/timeline.js';
import { project } from '../../support/project.js';

const NETCDF3 = ['NETCDF3_CLASSIC.nc', 'NETCDF3_64BIT_OFFSET.nc', 'NETCDF3_64BIT_DATA.nc'];
const NETCDF4 = ['NETCDF4_CLASSIC.nc', 'NETCDF4.nc'];

let folder, references;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'driftgate-netcdf-'));
  const script = fileURLToPath(new URL('write-files.py', import.meta.url));
  const printed = execFileSync('/usr/bin/python3', [script, folder], { encoding: 'utf8' });
  references = JSON.parse(printed, (_, value) => (value?.integer ? BigInt(value.integer) : value));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const path = (name: string) => join(folder, name);
const read = (name: string, options = {}) => readResultsFile(path(name), options);
const cells = ({ values }) => Array.from({ length: values.length }, (_, row) => values.at(row));
const shape = (variable) => dimensionsOf(variable).map(({ name, length }) => [name, length]);
const each = (pool, view) => Object.fromEntries(Array.from(pool, ([name, variable]) => [name, view(variable)]));

function decodeBytes(bytes: Buffer) {
  const fetch = (into: Buffer, position: number) => expect(bytes.copy(into, 0, position)).toBe(into.length);
  return decodeFile(storedIn({ file: 'a.nc', size: bytes.length, read: fetch }), {});
}

describe('NetCDF', () => {
  it.each([...NETCDF3, ...NETCDF4, 'wide-3.nc', 'wide-4.nc', 'lone.nc', 'groups.nc', 'times.nc'])(
    'has in %s the values, dimensions and units that xarray and netCDF4 find',
    async (name) => {
      const { pool } = await read(name);
      const found = each(pool, (own) => ({
        cells: cells(own),
        dimensions: shape(own),
        units: own.metadata.units ?? null,
      }));
      expect(found).toEqual(references[name]);
      for (const variable of pool.values()) {
        const numbers = cells(variable).map((cell) => (cell === null || typeof cell === 'string' ? NaN : Number(cell)));
        expect([...variable.values.numbers()]).toEqual(numbers);
      }
    },
  );

  it('finds time wherever it lies, and gives it to the series along it', async () => {
    const { pool } = await read('groups.nc');
    expect(dimensionsOf(pool.get('ocean.deep.salt')).map(({ is_time }) => is_time)).toEqual([undefined, true]);
    expect(timelineOf(pool.get('ocean.deep.z')).labelAt(1)).toBe('1990-01-01T12:00:00');
  });

  it.each(['NETCDF3_CLASSIC.nc', 'NETCDF4.nc'])('names the numeric attributes of %s, as text', async (name) => {
    expect((await read(name)).leftOut).toMatchObject([{ kind: 'text', detail: 'attributes with numbers: @time_step' }]);
  });

  it('counts the records of a file that was streamed', () => {
    const bytes = readFileSync(path('NETCDF3_CLASSIC.nc')).fill(0xff, 4, 8);
    expect(cells(decodeBytes(bytes).pool.get('bytes'))).toEqual([-128, -1, 0, 1, 127]);
  });

  it.each(['large-3.nc', 'large-4.nc'])('fetches %s block by block where it may', async (name) => {
    const { values } = (await read(name, { staysOnDisk: true })).pool.get('v');
    expect(values.isOnDisk).toBe(true);
    expect([values.at(4_000_001), values.at(7), values.at(8)]).toEqual([4_000_001, null, 8]);
    const numbers = values.numbers();
    const others = numbers.filter((number, row) => number !== row);
    expect([...others]).toEqual([NaN, name === 'large-3.nc' ? -1 : -2]);
    expect((await read(name)).pool.get('v').values.isOnDisk).toBe(false);
  });
});

describe('plain HDF5', () => {
  it('is read with its groups and records, and with no default fill', async () => {
    const { pool } = await read('plain.h5');
    const { 'run.field': field, ...others } = each(pool, cells);
    expect(field).toHaveLength(42);
    expect(others).toEqual({
      'run.time': [0, 0.5],
      'run.counts': [65535, 1],
      szip: Array.from({ length: 64 }, (_, index) => index),
      big_endian: [1, -2, 3],
      texts: ['ab', 'c'],
      title: ['Tromsø'],
      switches: [1, 0],
      empty: [],
      'rows.t': [0.5, 1.5],
      'rows.id': [-1, 2],
      'rows.name': ['a', 'bc'],
      'rows.at': [1, 2, 3, 4],
      'swapped.a': [1.5],
      'swapped.b': [2],
      'mixed.b': [2],
      'mixed.c': ['x'],
    });
    expect(shape(pool.get('run.field')).join(' ')).toBe('time,2 dim_1,3 dim_2,7');
    expect(timelineOf(pool.get('rows.id')).labelAt(1)).toBe(1.5);
  });

  it('names all that it does not read', async () => {
    const { leftOut } = await read('plain.h5');
    expect(leftOut.map(({ name }) => name).sort()).toEqual([
      '@energy',
      'elsewhere',
      'half',
      'lost',
      'mixed.a',
      'nowhere',
      'outside',
      'ragged',
      'virtual',
    ]);
    expect(leftOut.every(({ kind }) => kind === 'variable')).toBe(true);
  });
});

describe('a faulty file', () => {
  it.each([
    ['lzf.h5', /lzf\.h5: \/x: It is compressed with filter 32000 \(lzf\).*h5repack/],
    ['vast.h5', /vast\.h5: x: With this variable the file holds 7,629,395 MiB, and the limit is 2,000 MiB/],
    ['damaged.h5', /damaged\.h5: \/x: The HDF5 library cannot read it/],
    ['clash.h5', /clash\.h5: a\.b: Two variables have this name/],
  ])('is an error, also in a folder: %s', async (name, message) => {
    const error = await read(name).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DriftgateError);
    expect(error).not.toBeInstanceOf(UnreadFormat);
    expect(error.message).toMatch(message);
  });

  it('is refused if it is HDF5 and cut short, and the next is still read', async () => {
    writeFileSync(path('short.nc'), readFileSync(path('NETCDF4.nc')).subarray(0, -100));
    await expect(read('short.nc')).rejects.toThrow(/short\.nc: .*truncated file.*closed the file/);
    expect(cells((await read('NETCDF4.nc')).pool.get('scalar'))).toEqual([0.1]);
  });

  it.each(NETCDF3)('is refused wherever %s is cut', (name) => {
    const bytes = readFileSync(path(name));
    for (let length = 4; length < bytes.length; length += 7)
      expect(() => decodeBytes(bytes.subarray(0, length))).toThrow(/^a\.nc: .+: .*(cut short|ends before)/);
  });

  it('is refused if its header claims billions of dimensions', () => {
    const bytes = readFileSync(path('NETCDF3_CLASSIC.nc')).fill(0x7f, 12, 16);
    expect(() => decodeBytes(bytes)).toThrow(/byte 12: .*claims 2139062143 dimensions, and the limit is 1,000,000/);
  });

  it.each([...NETCDF3, 'lone.nc'])('is read or refused, whichever bytes of %s are changed', (name) => {
    const whole = readFileSync(path(name));
    const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
    const edits = fc.array(fc.tuple(fc.integer({ min: 4, max: Math.min(whole.length - 1, 1800) }), byte), {
      maxLength: 4,
    });
    const property = fc.property(edits, (changes) => {
      const bytes = Buffer.from(whole);
      for (const [place, value] of changes) bytes[place] = value;
      try {
        for (const { values } of decodeBytes(bytes).pool.values()) values.json();
      } catch (error) {
        expect(error).toBeInstanceOf(DriftgateError);
      }
    });
    fc.assert(property, { numRuns: 400 });
  });
});

describe('diff', () => {
  const diff = (...names: string[]) => project().run(['diff', ...names.map(path), '--json']);
  const changed = (run) => run.json().scenarios[0].domains[0].changes.map(({ variable }) => variable);

  it.each([
    ['NETCDF3_CLASSIC.nc', 'NETCDF4.nc'],
    ['before.nc', 'repacked.nc'],
    ['large-4.nc', 'large-4.nc'],
  ])('finds no change from %s to %s', (...names) => {
    expect(diff(...names)).toMatchObject({ code: 0, stderr: '' });
  });

  it('tells masked cells from zeros', () => {
    expect(changed(diff('before.nc', 'unmasked.nc')).sort()).toEqual(['masked', 'packed']);
  });

  it('tells masked cells from NaN, and each from nothing else', () => {
    expect(diff('land.nc', 'blown-up.nc').json().scenarios[0].domains[0].changes).toMatchObject([
      { variable: 'v', steps: { changed: 1 } },
    ]);
  });

  it('finds a change in the last cell of a large file', () => {
    expect(changed(diff('large-3.nc', 'large-4.nc'))).toEqual(['v']);
  });
});
