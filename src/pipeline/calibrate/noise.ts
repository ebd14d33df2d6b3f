import { concatenate } from '../../files/write.js';
import { literalPattern } from '../../results/pattern.js';
import { documentChunks, type Pool } from '../../results/pool.js';
import { differencesBetween } from '../../compare/nested.js';
import { comparePools } from '../../compare/pools.js';
import type { Policy, Rule } from '../../compare/rules.js';
import { EXACT, type Tolerance } from '../../compare/tolerance.js';
import { hasSameText } from '../../compare/variable.js';

/** A few runs understate the spread, so a proposed tolerance is this many times the largest difference seen. */
const MARGIN = 2;
/** A percentage larger than this comes from values near zero, which an absolute tolerance suits better. */
const LARGEST_PERCENT = 50;

export interface Noise {
  /** How many variables differ between runs at all. */
  varying: number;
  /** For each variable that would fail, a rule under which any of the runs passes against any other. */
  rules: Rule[];
}

export function measureNoise(runs: readonly Pool[], policy: Policy): Noise {
  const pairs = runs.flatMap((expected) =>
    runs.filter((actual) => actual !== expected).map((actual) => ({ expected, actual })),
  );
  const failsUnder = (name: string, rules: Rule[]) =>
    pairs.some((pools) => {
      const only = (pool: Pool): Pool => new Map(pool.has(name) ? [[name, pool.get(name)!]] : []);
      const amended = { ...policy, rules: [...(policy.rules ?? []), ...rules] };
      return (
        comparePools(
          { expected: only(pools.expected), actual: only(pools.actual) },
          amended,
          policy.rules?.length ? pools : undefined,
        ).differences.length > 0
      );
    });

  const varying = [...new Set(runs.flatMap((pool) => [...pool.keys()]))].filter((name) =>
    runs.some((pool) => !pool.has(name) || !runs[0]!.has(name) || !hasSameText(runs[0]!.get(name)!, pool.get(name)!)),
  );
  const rules = varying.flatMap((name) => {
    const match = `^${literalPattern(name)}$`;
    const candidates: Rule[][] = [
      [],
      [{ match, unordered: true }],
      lenientRules(match, spreadOf(name, runs), policy.tolerance),
    ];
    return (
      candidates.find((candidate) => !failsUnder(name, candidate)) ?? {
        match,
        ignore: true,
        reason: 'Its length, text or presence varies from run to run.',
      }
    );
  });
  return { varying: varying.length, rules };
}

interface Spread {
  /** Of each pair of numbers that differ. */
  differences: { size: number; percent: number }[];
  /** Record fields that differ in more than their numbers, such as a timestamp. */
  fields: Set<string>;
}

function spreadOf(name: string, runs: readonly Pool[]): Spread {
  const texts = runs.map((pool) => (pool.has(name) ? concatenate(documentChunks(pool.get(name)!)) : undefined));
  const spread: Spread = { differences: [], fields: new Set() };
  const note = (a: number, b: number, tolerance: Tolerance) => {
    const size = Math.abs(a - b);
    spread.differences.push({ size, percent: (100 * size) / Math.min(Math.abs(a), Math.abs(b)) });
    return tolerance !== EXACT && size < Infinity;
  };
  for (const [index, text] of texts.entries()) {
    for (const other of texts.slice(index + 1)) {
      for (const { path } of differencesBetween(text, other, { ...EXACT }, note))
        if (typeof path[2] === 'string') spread.fields.add(path[2]);
    }
  }
  return spread;
}

function lenientRules(match: string, { differences, fields }: Spread, { absolute_floor }: Tolerance): Rule[] {
  const beyondFloor = differences.filter(({ size }) => size > absolute_floor && size < Infinity);
  const largest = (key: 'size' | 'percent') =>
    roundedUp(MARGIN * beyondFloor.reduce((most, each) => Math.max(most, each[key]), 0));
  const ignored = Array.from(fields, (field): Rule => ({
    match,
    field: `^${literalPattern(field)}$`,
    ignore: true,
  }));
  if (beyondFloor.length === 0) return ignored;
  const isRelative = largest('percent') <= LARGEST_PERCENT;
  return [
    { match, tolerance: largest(isRelative ? 'percent' : 'size'), tolerance_type: isRelative ? 'percent' : 'absolute' },
    ...ignored,
  ];
}

/** To two significant digits. */
function roundedUp(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number.isFinite(value) ? Number((Math.ceil(value / unit) * unit).toPrecision(2)) : value;
}
