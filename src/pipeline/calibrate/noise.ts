import { differencesBetween } from '../../compare/cells.js';
import { pairTables, type PairedPools } from '../../compare/pair/tables.js';
import { comparePaired } from '../../compare/pools.js';
import { exactly, Rules, type Rule, type RuleSet } from '../../compare/rules.js';
import { EXACT, type Tolerance } from '../../compare/tolerance.js';
import { compareVariable, passes } from '../../compare/variable.js';
import { literalPattern } from '../../results/pattern.js';
import { namesIn, type Pool, type Variable } from '../../results/pool.js';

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

export function measureNoise(runs: readonly Pool[], ruleSet: RuleSet): Noise {
  const pairs = runs.flatMap((expected) =>
    runs.filter((other) => other !== expected).map((actual) => ({ expected, actual })),
  );
  const pairedUnder = (extra: Rule[]) => {
    const rules = new Rules({ ...ruleSet, rules: [...(ruleSet.rules ?? []), ...extra] }, runs);
    return pairs.map((pools) => pairTables(pools, rules));
  };
  const fails = (name: string, paired: PairedPools[]) =>
    paired.some(
      (each) =>
        (each.expected.has(name) || each.actual.has(name)) && comparePaired(each, [name]).differences.length > 0,
    );

  const varying = namesIn(...runs).filter((name) => runs.some((pool) => !isSame(runs[0]!.get(name), pool.get(name))));
  const [asGiven, inAnyOrder] = [pairedUnder([]), pairedUnder([{ match: '', unordered: true }])];
  const rules = varying.flatMap((name): Rule[] => {
    const match = `^${literalPattern(name)}$`;
    if (!fails(name, asGiven)) return [];
    if (!fails(name, inAnyOrder)) return [{ match, unordered: true }];
    const lenient = lenientRules(match, spreadOf(name, asGiven), ruleSet.tolerance);
    const amended = new Rules(
      { ...ruleSet, rules: [...(ruleSet.rules ?? []), ...lenient] },
      runs.map((pool) => only(name, pool)),
    );
    const loosened = asGiven.map((each) => ({ ...each, ruleOf: () => amended.of(name) }));
    if (!fails(name, loosened)) return lenient;
    return [{ match, ignore: true, reason: 'Its length, text or presence varies from run to run.' }];
  });
  return { varying: varying.length, rules };
}

const only = (name: string, pool: Pool): Pool => new Map(pool.has(name) ? [[name, pool.get(name)!]] : []);

function isSame(expected: Variable | undefined, actual: Variable | undefined): boolean {
  const rule = { ...exactly, infoMaps: exactly };
  return expected !== undefined && actual !== undefined && passes(compareVariable({ expected, actual }, rule));
}

interface Spread {
  /** Of each pair of numbers that differ. */
  differences: { size: number; percent: number }[];
  /** Record fields that differ in more than their numbers, such as a timestamp. */
  fields: Set<string>;
}

function spreadOf(name: string, paired: readonly PairedPools[]): Spread {
  const spread: Spread = { differences: [], fields: new Set() };
  const note = (a: number, b: number, tolerance: Tolerance) => {
    const size = Math.abs(a - b);
    spread.differences.push({ size, percent: (100 * size) / Math.min(Math.abs(a), Math.abs(b)) });
    return tolerance !== EXACT && (size < Infinity || Object.is(a, b));
  };
  for (const pools of paired) {
    const [expected, actual] = [pools.expected.get(name)?.values, pools.actual.get(name)?.values];
    const rule = pools.ruleOf(name);
    for (let row = 0; expected && actual && row < expected.length; row++) {
      for (const { path } of differencesBetween(expected.at(row), actual.at(row), rule, note))
        if (typeof path[0] === 'string') spread.fields.add(path[0]);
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
