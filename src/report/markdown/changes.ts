import { nameOf, type Change } from '../../explain/change.js';
import { formatCount, plural } from '../../numeric/format.js';
import { factsOf, unbroken } from '../figures-in-words.js';
import { titleOf, type ChangeGroup, type PlacedChange } from '../outline.js';
import { blocks, code, folded, plain, table } from './text.js';

/** How much a comment shows. */
export interface Detail {
  groups: number;
  /** Rows in a group's table. */
  rows: number;
  /** Items in any list, and rows in the table of domains. */
  items: number;
  hasCharts: boolean;
}

/** Markdown for a change's chart. */
export interface Chart {
  markdown: string;
  /** Whether the change's sentence can be read in it, so that the text need not repeat it. */
  hasSentence: boolean;
}

export type Illustrate = (change: Change) => Chart | undefined;

/** The lead's group, and the other groups folded beneath it. */
export function changesSection(groups: readonly ChangeGroup[], detail: Detail, illustrate: Illustrate): string {
  const [first, ...later] = groups;
  if (!first) return '';
  const count = (some: readonly ChangeGroup[]) => some.reduce((total, { members }) => total + members.length, 0);
  const unlisted = groups.slice(detail.groups);
  const rest = groups.slice(1, detail.groups).map((group) => {
    const leader = group.members.find(({ change }) => illustrate(change)) ?? group.members[0]!;
    return groupSection(group, leader, detail, illustrate);
  });
  return blocks(
    groupSection(first, first.members[0]!, detail, illustrate),
    later.length > 0 &&
      folded(
        `${plural(later.length, 'more group')}, with ${plural(count(later), 'change')}`,
        blocks(...rest, unlisted.length > 0 && `The full report lists ${plural(count(unlisted), 'more change')}.`),
      ),
  );
}

/** One change in full, and the group's others folded beneath it. */
function groupSection(group: ChangeGroup, leader: PlacedChange, detail: Detail, illustrate: Illustrate): string {
  const domains = [...new Set(group.members.map(({ domain }) => domain))];
  const where = domains.slice(0, 4).map(plain).join(', ') + (domains.length > 4 ? ', …' : '');
  const others = group.members.filter((member) => member !== leader);
  const rows = others.slice(0, detail.rows).map((member) => rowOf(member, domains.length > 1));
  const more = others.length > rows.length && `The full report lists ${formatCount(others.length - rows.length)} more.`;
  return blocks(
    `#### ${plain(unbroken(titleOf(group), leader.change.unit))} · ${where}`,
    inFull(leader.change, illustrate(leader.change)),
    others.length > 0 &&
      folded(
        `${formatCount(others.length)} more in this group`,
        blocks(rows.length > 0 && table(rows), more, ...others.map(({ change }) => illustrate(change)?.markdown)),
      ),
  );
}

function inFull(change: Change, chart: Chart | undefined): string {
  const { Unit, ...facts } = factsOf(change);
  const name = `${code(nameOf(change))}${Unit && ` (${plain(Unit)})`}`;
  const numbers = Object.entries(facts)
    .filter(([, text]) => text && change.first)
    .map(([label, text]) => `**${label}** ${plain(text)}`);
  return chart?.hasSentence
    ? blocks(chart.markdown, [name, ...numbers].join(' · '))
    : blocks(`${name}: ${plain(unbroken(change.sentence, Unit))}`, chart?.markdown, numbers.join(' · '));
}

function rowOf({ change, domain }: PlacedChange, showsDomain: boolean): Record<string, string> {
  const facts = Object.entries(factsOf(change)).map(([label, text]) => [label, plain(text)] as const);
  return {
    Variable: code(nameOf(change)),
    Domain: showsDomain ? plain(domain) : '',
    'New name': change.renamed_to === undefined ? '' : code(change.renamed_to),
    // An ensemble has no steps to tell of.
    Change: change.ensemble ? plain(unbroken(change.sentence, change.unit)) : '',
    ...Object.fromEntries(facts),
  };
}
