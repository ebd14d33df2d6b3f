import { nameOf, type Change } from '../../explain/change.js';
import { formatCount, plural } from '../../numeric/format.js';
import { factsOf } from '../figures-in-words.js';
import { leadOf, titleOf, type ChangeGroup, type PlacedChange } from '../outline.js';
import { blocks, code, folded, plain, table } from './text.js';

/** How much a comment shows. */
export interface Detail {
  /** Groups that stand open, and groups in all. */
  openGroups: number;
  groups: number;
  /** Rows in a group's table. */
  rows: number;
  /** Items in any list, and rows in the table of domains. */
  items: number;
  hasCharts: boolean;
}

/** Markdown for a change's chart, if it has one. */
export type Illustrate = (change: Change) => string | undefined;

export function changesSection(groups: readonly ChangeGroup[], detail: Detail, illustrate: Illustrate): string {
  const lead = leadOf(groups, code, plain);
  const shown = groups.slice(0, detail.groups).map((group) => groupSection(group, detail, illustrate));
  const count = (some: readonly ChangeGroup[]) => some.reduce((total, { members }) => total + members.length, 0);
  const [later, unlisted] = [groups.slice(detail.openGroups), groups.slice(detail.groups)];
  const rest = blocks(
    ...shown.slice(detail.openGroups),
    unlisted.length > 0 && `The full report lists ${plural(count(unlisted), 'more change')}.`,
  );
  return blocks(
    lead && `> **Where to look first.** ${lead}`,
    ...shown.slice(0, detail.openGroups),
    later.length > 0 && folded(`${plural(later.length, 'more group')}, with ${plural(count(later), 'change')}`, rest),
  );
}

/** The group's first change in full, and the others folded beneath it. */
function groupSection(group: ChangeGroup, detail: Detail, illustrate: Illustrate): string {
  const domains = [...new Set(group.members.map(({ domain }) => domain))];
  const where = domains.slice(0, 4).map(plain).join(', ') + (domains.length > 4 ? ', …' : '');
  const leader = group.members.find(({ change }) => illustrate(change)) ?? group.members[0]!;
  const others = group.members.filter((member) => member !== leader);
  const chartOf = ({ change }: PlacedChange) => (detail.hasCharts ? illustrate(change) : undefined);
  const { Unit, ...facts } = factsOf(leader.change);
  const numbers = Object.entries(facts)
    .filter(([, text]) => text)
    .map(([label, text]) => `**${label}** ${plain(text)}`);

  const rows = others.slice(0, detail.rows).map((member) => rowOf(member, domains.length > 1));
  const more = others.length > rows.length && `The full report lists ${formatCount(others.length - rows.length)} more.`;
  return blocks(
    `#### ${plain(titleOf(group))} · ${where}`,
    `${code(nameOf(leader.change))}${Unit && ` (${plain(Unit)})`}: ${plain(leader.change.sentence)}`,
    chartOf(leader),
    leader.change.first && numbers.join(' · '),
    others.length > 0 &&
      folded(
        `${formatCount(others.length)} more in this group`,
        blocks(rows.length > 0 && table(rows), more, ...others.map(chartOf)),
      ),
  );
}

function rowOf({ change, domain }: PlacedChange, showsDomain: boolean): Record<string, string> {
  const facts = Object.entries(factsOf(change)).map(([label, text]) => [label, plain(text)] as const);
  return {
    Variable: code(nameOf(change)),
    Domain: showsDomain ? plain(domain) : '',
    'New name': change.renamed_to === undefined ? '' : code(change.renamed_to),
    // An ensemble has no steps to tell of.
    Change: change.ensemble ? plain(change.sentence) : '',
    ...Object.fromEntries(facts),
  };
}
