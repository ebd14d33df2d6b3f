import type { Change } from './change.js';
import { chartData } from './chart-data.js';
import type { Finding } from './changes.js';
import { groupChanges, inTurns } from './groups.js';

/** The changes that a comment could show get full charts. The rest share a budget, which keeps a report small. */
const DETAILED = { charts: 60, points: 1000 };
const OTHERS = { charts: 6000, sharedPoints: 240_000, mostPoints: 400 };

/** The findings' changes in their own order, each with as much of a chart as its importance earns. */
export function chartedChanges(findings: readonly Finding[]): Change[] {
  const ranked = inTurns(groupChanges(findings.filter(({ plot }) => plot))).slice(0, OTHERS.charts);
  const share = Math.min(OTHERS.mostPoints, Math.floor(OTHERS.sharedPoints / ranked.length));
  const points = new Map(ranked.map((finding, rank) => [finding, rank < DETAILED.charts ? DETAILED.points : share]));
  return findings.map((finding) =>
    points.has(finding) ? { ...finding.change, chart: chartData(finding.plot!, points.get(finding)!) } : finding.change,
  );
}
