import type { Scheme } from '../analysis/ensembles.js';
import type { Resilience } from '../analysis/resilience.js';
import type { Yields } from '../animal.js';

/** What the herd's tables and figures need of one animal. It is plain data, so that it can pass between threads. */
export interface AnimalSummary {
  id: string;
  records: number;
  notes: string[];
  skipped?: string;
  /** Of the models that were fitted. */
  models: { name: string; R_squared: number; RMSE: number; rank: number }[];
  /** The first in the ranking, with its fitted values in the order of time. */
  best?: { name: string; t: number[]; fitted: number[] };
  yields?: Yields;
  resilience?: Resilience;
  /** Its lines of each of the herd's tables. */
  lines: Record<string, { header: string; body: Uint8Array }>;
}

/** The ranking that figures show. Equal weights have none. */
export const rankingOf = (scheme: Scheme) => (scheme === 'SMA' ? 'AIC' : scheme);
