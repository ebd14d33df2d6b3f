// `diff` of two NetCDF files of 1 GB, beside xarray.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { driftgate, measure, peer, python, pythonHas, ratio, shown, sizesOf } from './measure.mjs';

const FORMATS = { 'NetCDF-3': 'NETCDF3_64BIT_OFFSET', 'NetCDF-4': 'NETCDF4' };
const WRITER = fileURLToPath(new URL('write_ocean.py', import.meta.url));

/** @param {string} path @param {string} format @param {string} change */
function writeOcean(path, format, change) {
  const [program = '', ...args] = python(WRITER, path, format, change);
  execFileSync(program, args);
  return path;
}

/** @type {import('./run.mjs').Benchmark} */
export function* grids(folder, runs) {
  if (!pythonHas('xarray, netCDF4')) return yield ['Skipped: python3-xarray or python3-netcdf4 is not installed.'];
  yield ['Format', 'Case', 'Files', '`diff`', 'xarray', 'Ratio'];
  for (const [name, format] of Object.entries(FORMATS)) {
    const expected = writeOcean(join(folder, 'expected.nc'), format, 'same');
    for (const change of ['same', 'noise', 'region']) {
      const pair = [expected, writeOcean(join(folder, 'actual.nc'), format, change)];
      const status = Number(change === 'region');
      const [ours, xarray] = measure(
        Math.min(runs, 3),
        { command: driftgate('diff', ...pair), status },
        { command: python(peer('xarray_diff.py'), ...pair), status },
      );
      yield [name, change, sizesOf(pair), shown(ours), shown(xarray), ratio(ours, xarray)];
    }
  }
}
