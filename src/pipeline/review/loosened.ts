import { isDeepStrictEqual } from 'node:util';
import { Rules, type Rule } from '../../compare/rules.js';
import type { Tolerance } from '../../compare/tolerance.js';
import type { LoadedDomain } from '../../config/load-domains.js';
import { describeTolerance } from '../../explain/describe-tolerance.js';
import { plural } from '../../numeric/format.js';
import { selectByName } from '../../results/selection.js';
import { PASS_OVER_KEYS, type PassOver } from '../../results/unchecked.js';

/** Each way in which a domain is held to less than it was, as a clause. */
export function loosenings(before: LoadedDomain, now: LoadedDomain): string[] {
  const ofDomain = loosening(before.ruleSet.tolerance, now.ruleSet.tolerance);
  return [
    ofDomain ?? [],
    now.ensemble && !before.ensemble
      ? 'its seeds are now judged as an ensemble, in which only a change beyond chance fails'
      : [],
    now.ensemble && before.ensemble && now.ensemble.rate < before.ensemble.rate
      ? 'its share of the false-alarm rate is lower, so a change must be larger to fail'
      : [],
    now.timeTolerance === undefined || now.timeTolerance === before.timeTolerance
      ? []
      : `the time tolerance is now ${now.timeTolerance}`,
    variableLoosenings(before, now, ofDomain),
    newRules(before, now),
    widerRanges(before, now),
    narrowedFilters(before, now),
  ].flat();
}

function loosening(before: Tolerance, now: Tolerance): string | undefined {
  const wording = `from ${describeTolerance(before)} to ${describeTolerance(now)}`;
  const isWider =
    before.tolerance_type === 'significant_digits'
      ? now.tolerance < before.tolerance
      : now.tolerance > before.tolerance;
  if (before.tolerance_type !== now.tolerance_type) return `the tolerance changed in kind, ${wording}`;
  if (isWider) return `the tolerance was loosened ${wording}`;
  return now.absolute_floor > before.absolute_floor
    ? `the absolute floor was raised from ${before.absolute_floor} to ${now.absolute_floor}`
    : undefined;
}

const sampleOf = (names: readonly string[]): string =>
  names.length === 1 ? `"${names[0]!}"` : `${plural(names.length, 'variable')}, such as "${names[0]!}"`;

/** By what the rules come to, since removing a strict rule loosens as much as adding a lenient one. */
function variableLoosenings(before: LoadedDomain, now: LoadedDomain, ofDomain: string | undefined): string[] {
  const names = [...now.expected.keys()];
  const [old, current] = [new Rules(before.ruleSet, [now.expected]), new Rules(now.ruleSet, [now.expected])];
  const affected = new Map<string, string[]>();
  for (const name of names) {
    const [was, is] = [old.of(name), current.of(name)];
    const isIgnoredByOldRule = is.ignore && !was.ignore && !newRules(before, now).length;
    const clause = isIgnoredByOldRule ? 'the comparison was turned off' : loosening(was.tolerance, is.tolerance);
    if (!clause || clause === ofDomain) continue;
    if (!affected.has(clause)) affected.set(clause, []);
    affected.get(clause)!.push(name);
  }
  return Array.from(affected, ([clause, variables]) => `${clause} for ${sampleOf(variables)}`);
}

function newRules(before: LoadedDomain, now: LoadedDomain): string[] {
  const effectOf = ({ ignore, unordered, match_by, field, time_tolerance, numbers_in_text, compare_until }: Rule) => {
    if (compare_until !== undefined) return `stops at ${compare_until} in comparing`;
    if (time_tolerance !== undefined) return 'sets a time tolerance for';
    if (numbers_in_text) return 'gives a tolerance to the text of';
    if (ignore) return 'ignores';
    if (unordered ?? match_by) return 'allows any order in';
    return field === undefined ? undefined : 'sets a tolerance for';
  };
  return now.rules
    .filter(
      (rule) =>
        effectOf(rule) &&
        !before.rules.some((old) => isDeepStrictEqual({ ...old, reason: '' }, { ...rule, reason: '' })),
    )
    .map(
      (rule) =>
        `a new rule ${effectOf(rule)!} ${rule.field === undefined ? '' : `the field "${rule.field}" of `}"${rule.match}"`,
    );
}

function widerRanges({ lists: before }: LoadedDomain, { lists: now, expected }: LoadedDomain): string[] {
  const ranges = [...now.ranges].flatMap(([name, { min, max }]) => {
    const old = before.ranges.get(name);
    if (!expected.has(name) || (old && min >= old.min && max <= old.max)) return [];
    return old
      ? `the accepted range of "${name}" was widened to ${min} to ${max}`
      : `"${name}" is now held only to the range ${min} to ${max}`;
  });
  const listed = [...now.mustChange].filter((name) => expected.has(name) && !before.mustChange.has(name));
  return listed.length > 0 ? [...ranges, `any change is now accepted, and required, in ${sampleOf(listed)}`] : ranges;
}

function narrowedFilters(before: LoadedDomain, now: LoadedDomain): string[] {
  const [old, current] = [before.filterFile.header, now.filterFile.header];
  const selected = ({ filters, filter_by_exclusion }: typeof old) =>
    selectByName(before.expected, filters, filter_by_exclusion);
  const kept = selected(current);
  const lost = [...selected(old).keys()].filter((name) => !kept.has(name));
  const changed = (['variables', 'slice_start', 'slice_end'] as const).filter(
    (key) => current[key] && !isDeepStrictEqual(old[key], current[key]),
  );
  return [
    ...(lost.length > 0 ? [`the filters were narrowed, and no longer select ${sampleOf(lost)}`] : []),
    ...changed.map(
      (key) => `the filter's "${key}" is now ${JSON.stringify(current[key])}, which may narrow what is compared`,
    ),
  ];
}

export function newlyPassedOver(before: readonly PassOver[], now: readonly PassOver[]): string[] {
  const clausesOf = (entries: readonly PassOver[]) =>
    entries.flatMap((entry) =>
      PASS_OVER_KEYS.filter((key) => entry[key] !== undefined).map(
        (key) => `"${entry[key]!}" is now passed over, as "${key}"`,
      ),
    );
  const old = new Set(clausesOf(before));
  return clausesOf(now).filter((clause) => !old.has(clause));
}
