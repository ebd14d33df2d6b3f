import { literalPattern } from '../results/pattern.js';

const MOST_DOMAINS = 12;

export interface ProposedDomain {
  name: string;
  filters: string[];
}

/**
 * A domain for each first part of the variables' names, such as `soil` in `soil.water`. The last domain takes whatever
 * the others do not, so that no variable that the model gains later goes unchecked.
 */
export function proposeDomains(names: readonly string[]): ProposedDomain[] {
  const prefixOf = (name: string) => /^([^.]+)\./.exec(name)?.[1];
  const prefixes = [...new Set(names.flatMap((name) => prefixOf(name) ?? []))];
  if (prefixes.length < 2 || prefixes.length > MOST_DOMAINS) return [{ name: 'Results', filters: ['.*'] }];

  const hasOthers = names.some((name) => prefixOf(name) === undefined);
  const own = hasOthers ? prefixes : prefixes.slice(0, -1);
  const openings = own.map((prefix) => literalPattern(`${prefix}.`));
  const rest = hasOthers ? (prefixes.includes('Other') ? 'All others' : 'Other') : prefixes.at(-1)!;
  return [
    ...own.map((name, index) => ({ name, filters: [`^${openings[index]!}`] })),
    { name: rest, filters: [`^(?!${openings.join('|')})`] },
  ];
}
