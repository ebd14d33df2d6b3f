// Where the change comes from, worded alike in every view: what runs showed, or else the lead.
import { formatCount, plural } from '../numeric/format.js';
import type { Blame, Cause, Edit } from './blame.js';
import { leadOf, type ChangeGroup } from './outline.js';

const MOST = { causes: 5, named: 3, suspects: 5 };

/** How a view writes a variable's name, any other text of the user's, and the place of an edit. */
export interface Pen {
  name: (text: string) => string;
  plain: (text: string) => string;
  edit: (edit: Edit) => string;
}

/** A paragraph, already in the view's markup. */
export interface Finding {
  label: string;
  text: string;
}

export const placeOf = ({ file, line }: Edit): string => `${file}:${line}`;

export function findingsOf(groups: readonly ChangeGroup[], blame: Blame | undefined, pen: Pen): Finding[] {
  const lead = blame?.causes.length ? undefined : leadOf(groups, pen.name, pen.plain);
  return [...(lead ? [{ label: 'Where to look first', text: lead }] : []), ...(blame ? searchOf(blame, pen) : [])];
}

function searchOf({ causes, harmless, suspects = [], stopped }: Blame, pen: Pen): Finding[] {
  const findings = causes.slice(0, MOST.causes).map((cause) => ({ label: 'Cause', text: describeCause(cause, pen) }));
  const unlisted = causes.slice(MOST.causes);
  if (unlisted.length > 0)
    findings.push({ label: plural(unlisted.length, 'more cause'), text: `${some(unlisted, MOST.named, pen.edit)}.` });

  const open = sentences(
    stopped && pen.plain(stopped),
    suspects.length > 0 && `Still suspect: ${some(suspects, MOST.suspects, pen.edit)}.`,
  );
  if (open) findings.push({ label: 'The search for the cause did not finish', text: open });

  if (harmless.length === 0) return findings;
  const edits = plural(harmless.length, causes.length + suspects.length > 0 ? 'other edit' : 'edit');
  const { label, text } = findings.pop() ?? { label: 'No cause was found', text: '' };
  return [...findings, { label, text: sentences(text, `${edits} changed nothing.`) }];
}

function describeCause(cause: Cause, { name, edit }: Pen): string {
  const { variables, together_with: partners = [] } = cause;
  const together = partners.length > 0 ? `, together with ${some(partners, MOST.named, edit)},` : '';
  const names = variables.length > 0 ? `: ${some(variables, MOST.named, name)}` : '';
  return `The edit at ${edit(cause)}${together} moves ${plural(variables.length, 'variable')}${names}.`;
}

/** `a, b, c and 6 more` */
function some<T>(items: readonly T[], most: number, write: (item: T) => string): string {
  const named = items.slice(0, most).map((item) => write(item));
  return named.join(', ') + (items.length > most ? ` and ${formatCount(items.length - most)} more` : '');
}

const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');
