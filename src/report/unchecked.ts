// The account of what was not checked, worded alike in every view.
import { describeProblem, type Problem, type Warning } from '../files/problems.js';
import { formatCount, plural } from '../numeric/format.js';
import { isUnaccounted, type Unchecked } from '../results/unchecked.js';
import type { Report } from './report.js';

/** One thing that was not checked, or hardly. */
export interface AccountLine {
  /** Of a variable or a file. */
  name?: string;
  text: string;
}

export interface Account {
  /** `2 variables and 1 file; 1 pattern matches nothing`. Empty if all was checked. */
  summary: string;
  /** What fails comes first. */
  lines: AccountLine[];
}

const NOUNS: Record<Unchecked['kind'], (count: number) => string> = {
  variable: (count) => plural(count, 'variable'),
  file: (count) => plural(count, 'file'),
  rows: (count) => `steps of ${plural(count, 'variable')}`,
  empty_rows: (count) => `empty rows in ${plural(count, 'file')}`,
  lines: (count) => `lines of numbers in ${plural(count, 'file')}`,
  row_numbers: (count) => `row numbers in ${plural(count, 'file')}`,
  text: (count) => `lines of text in ${plural(count, 'file')}`,
};

export function accountOf({ scenarios, plan }: Report): Account {
  const all = scenarios.map((scenario) => ({ scenario, where: plan.length > 1 ? ` (${scenario.name})` : '' }));
  const items = all.flatMap(({ scenario, where }) => (scenario.unchecked ?? []).map((item) => ({ ...item, where })));
  const ignored = all.flatMap(({ scenario, where }) =>
    scenario.domains.flatMap((domain) =>
      domain.ignored.map((name) => ({ name, text: `a rule of ${domain.name} ignores it${where}` })),
    ),
  );
  const warnings = scenarios.flatMap((scenario) => scenario.warnings ?? []);
  const [idle, weak] = [warnings.filter(({ kind }) => kind === 'idle'), warnings.filter(({ kind }) => kind === 'weak')];
  const lineOf = ({ kind, name, detail, reason, where }: (typeof items)[number]) => ({
    name,
    text:
      reason === undefined ? detail + where : `${kind === 'text' ? `${detail} is ` : ''}passed over${where}. ${reason}`,
  });
  return {
    summary: summaryOf(items, ignored.length, idle, weak),
    lines: [
      ...items.filter(isUnaccounted).map(lineOf),
      ...[...idle, ...weak].map((warning) => ({ text: describeProblem(warning) })),
      ...items.filter((item) => !isUnaccounted(item)).map(lineOf),
      ...ignored,
    ],
  };
}

function summaryOf(
  items: readonly Unchecked[],
  ignored: number,
  idle: readonly Warning[],
  weak: readonly Warning[],
): string {
  const counts = Object.entries(NOUNS).flatMap(([kind, noun]) => {
    const names = new Set(items.filter((item) => item.kind === kind).map(({ name }) => name));
    return names.size > 0 ? noun(names.size) : [];
  });
  if (ignored > 0) counts.push(`${formatCount(ignored)} ignored by rules`);
  const series = weak.flatMap(({ variables = [] }) => variables).length;
  const files = weak.filter(({ variables }) => !variables).length;
  const hardly = [series > 0 && plural(series, 'variable'), files > 0 && plural(files, 'file')].filter(Boolean);
  const sentences = [
    counts.length > 0 && `Not checked: ${counts.join(', ')}`,
    hardly.length > 0 && `Hardly checked: ${hardly.join(', ')}`,
    idle.length > 0 && `${plural(idle.length, 'pattern')} ${idle.length === 1 ? 'matches' : 'match'} nothing`,
  ];
  return sentences.filter(Boolean).join('. ');
}

/** The warnings that are no part of the account. */
export const otherWarningsOf = ({ scenarios }: Report): Warning[] =>
  scenarios.flatMap(({ warnings = [] }) => warnings.filter(({ kind }) => !kind));

/** The data that keeps a report from passing. */
export const unaccountedIn = ({ scenarios }: Pick<Report, 'scenarios'>): Unchecked[] =>
  scenarios.flatMap(({ unchecked = [], fails_unchecked }) => (fails_unchecked ? unchecked.filter(isUnaccounted) : []));

export const asProblem = ({ name, text }: AccountLine): Problem => ({ key: name, message: text });
