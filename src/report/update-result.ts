import type { Change } from '../explain/change.js';
import type { Violation } from './report.js';

export interface UpdateResult {
  domains: DomainUpdate[];
}

export interface DomainUpdate {
  scenario: string;
  name: string;
  expected_path: string;
  /** `recorded` is a domain's first update. */
  status: 'unchanged' | 'updated' | 'recorded';
  variables_written: number;
  changes: Change[];
  /** The JSON Patch of what the update changed. */
  patch?: string;
  /** The must-change variables that did change, and are no longer listed. */
  taken_off_list: string[];
  /** What still fails, since no update can mend it. */
  violations: Violation[];
}
