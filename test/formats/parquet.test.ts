import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { savedResults } from '../support/saved-results.js';

const { read } = savedResults();

function parquet(columns: Record<string, [string | undefined, unknown[]]>, options = {}) {
  const columnData = Object.entries(columns).map(([name, [type, data]]) => ({ name, type, data }));
  return Buffer.from(parquetWriteBuffer({ columnData, ...options }));
}

const pandas = (...index_columns: unknown[]) => ({
  kvMetadata: [{ key: 'pandas', value: JSON.stringify({ index_columns }) }],
});
const MILK = { milk: ['DOUBLE', [30.5, 31]] };

describe('a Parquet file', () => {
  it('gives what the same table gives as CSV, over several row groups', async () => {
    const table = {
      date: ['TIMESTAMP', [2, 3, 4].map((day) => new Date(Date.UTC(2026, 2, day)))],
      at: ['TIMESTAMP', [new Date(250), null, new Date(-1000)]],
      cow: ['STRING', ['Kühe', null, 'c']],
      milk: ['DOUBLE', [30.5, null, Infinity]],
      count: ['INT64', [1n, null, 2n ** 63n - 1n]],
      dry: ['BOOLEAN', [true, false, true]],
    };
    const csv = `date,at,cow,milk,count,dry
2026-03-02,1970-01-01 00:00:00.250,Kühe,30.5,1,True
2026-03-03,,,,,False
2026-03-04,1969-12-31 23:59:59.000,c,inf,9223372036854775807,True`;
    const { values, pool } = await read('r.bin', parquet(table, { rowGroupSize: 2 }));
    expect(values).toEqual((await read('r.csv', csv)).values);
    expect(pool.get('count')!.values.at(2)).toBe(2n ** 63n - 1n);
    expect(pool.get('milk')!.table!.time!.name).toBe('date');
  });

  it('keeps apart what is alike only as text', async () => {
    const table = { note: ['STRING', ['', null]], raw: ['BYTE_ARRAY', [Uint8Array.of(254), Uint8Array.of(255)]] };
    expect((await read('r.parquet', parquet(table))).values).toEqual({ note: ['', null], raw: ['0xfe', '0xff'] });
  });

  it('keeps nested values', async () => {
    const schema = [
      { name: 'root', num_children: 1 },
      { name: 'cow', repetition_type: 'OPTIONAL', num_children: 1 },
      { name: 'teats', repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      { name: 'element', repetition_type: 'OPTIONAL', type: 'DOUBLE' },
    ];
    const cow = [{ teats: [1.5, null] }, null, { teats: [] }];
    expect((await read('r.parquet', parquet({ cow: [undefined, cow] }, { schema }))).values).toEqual({ cow });
  });

  it('gives times of day as text, and names a column of intervals', async () => {
    const schema = [
      { name: 'root', num_children: 2 },
      { name: 'at', repetition_type: 'OPTIONAL', type: 'INT64', converted_type: 'TIME_MICROS' },
      {
        name: 'gap',
        repetition_type: 'OPTIONAL',
        type: 'FIXED_LEN_BYTE_ARRAY',
        type_length: 12,
        converted_type: 'INTERVAL',
      },
    ];
    const table = { at: [undefined, [3_723_000_000n, null]], gap: [undefined, [new Uint8Array(12), null]] };
    const { values, account } = await read('r.parquet', parquet(table, { schema }));
    expect(values).toEqual({ at: ['01:02:03', ''] });
    expect(account).toEqual(['file: the column "gap" has the type INTERVAL, which is not read']);
  });

  it.each([
    [5, { n: [5] }, 0],
    [2 ** 32 - 1, {}, 1],
  ])('reads unsigned deltas only where the library keeps every bit: %d', async (number, values, unread) => {
    const schema = [
      { name: 'root', num_children: 1 },
      { name: 'n', repetition_type: 'REQUIRED', type: 'INT32', converted_type: 'UINT_32' },
    ];
    const columnData = [{ name: 'n', data: [number], encoding: 'DELTA_BINARY_PACKED' }];
    const results = await read('r.parquet', parquet({}, { schema, columnData }));
    expect([results.values, results.leftOut.length]).toEqual([values, unread]);
  });

  it.each([
    [{}, { kind: 'range', name: null, start: 0, step: 1 }, {}],
    [{}, { kind: 'range', name: 'day', start: 10, step: 5 }, { day: [10, 15] }],
    [{ day: ['INT64', [3n, 9n]] }, 'day', { day: [3, 9] }],
    [{ __index_level_0__: ['INT64', [0n, 1n]] }, '__index_level_0__', {}],
    [{ __index_level_0__: ['INT64', [3n, 9n]] }, '__index_level_0__', { column_1: [3, 9] }],
  ])("puts pandas' index first: %#", async (stored, level, index) => {
    const { values } = await read('r.parquet', parquet({ ...MILK, ...stored }, pandas(level)));
    expect(Object.entries(values)).toEqual(Object.entries({ ...index, milk: [30.5, 31] }));
  });

  it('is refused if it is cut short or damaged', async () => {
    const whole = parquet(MILK);
    await expect(read('r.parquet', whole.subarray(0, -1))).rejects.toThrow(/r\.parquet: .*truncated.*no footer/);
    await expect(read('r.parquet', Buffer.from(whole).fill(0xff, 5, 30))).rejects.toThrow(/r\.parquet: .*damaged/);
  });

  it('is refused if its chunks are not those of its schema', async () => {
    const bytes = parquet(MILK);
    bytes.write('silk', bytes.lastIndexOf('milk'));
    await expect(read('r.parquet', bytes)).rejects.toThrow('row group 1 does not fit the schema');
  });

  it('is refused if it claims more than the limit', async () => {
    // In Thrift, 16 04 is the next field as an int64 of 2. The counts of rows and values become 2^34.
    const whole = parquet(MILK);
    const start = whole.length - 8 - whole.readUInt32LE(whole.length - 8);
    const footer = whole
      .toString('latin1', start, whole.length - 8)
      .replaceAll('\x16\x04', '\x16\x80\x80\x80\x80\x80\x01');
    const end = Buffer.from('....PAR1');
    end.writeUInt32LE(footer.length);
    const claiming = Buffer.concat([whole.subarray(0, start), Buffer.from(footer, 'latin1'), end]);
    await expect(read('r.parquet', claiming)).rejects.toThrow(/r\.parquet: milk: .*the limit is 2,000 MiB/);
  });
});
