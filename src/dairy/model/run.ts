import type { PoolData } from '../../results/pool.js';
export function readFarm(path: string): string {
  return path;
}
export function runDairyModel(path: string, options: { seed?: number }): Promise<PoolData> {
  return Promise.resolve({ [path]: { values: [options.seed] } });
}
