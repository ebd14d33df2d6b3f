import type { Change } from '../../explain/change.js';
import type { Graph } from '../../graphs/graph.js';
import { plural } from '../../numeric/format.js';
import { describeCount, describeLargest, describeUse } from '../figures-in-words.js';
import { adviceOf, errorsOf, headlineOf, outlineOf, STATUS_WORDS, unmetOf, type Outline } from '../outline.js';
import { picturesOf, type Picture } from '../pictures.js';
import type { Report, Status } from '../report.js';
import { accountOf, otherWarningsOf, unaccountedIn } from '../unchecked.js';
import { changesSection, type Detail, type Illustrate } from './changes.js';
import { mermaidChart } from './mermaid.js';
import { nextSteps, type Venue } from './next-steps.js';
import { blocks, bullets, code, fenced, folded, plain, problemLine, table } from './text.js';

export interface CommentOptions extends Venue {
  /** Where a picture can be seen. Without it, charts are drawn in Mermaid. */
  pictureUrl?: (file: string) => string;
  /** Markdown about the run itself, such as a missing permission. */
  notes?: string[];
}

/** GitHub's limit is 65,536. The rest is room for the marker that finds the comment again. */
const MOST_BYTES = 64_000;
const MERMAID_CHARTS = 4;

/** From the most to the least. The first that fits is used. */
const DETAILS: Detail[] = [
  { openGroups: 3, groups: 25, rows: 20, items: 30, hasCharts: true },
  { openGroups: 3, groups: 15, rows: 8, items: 20, hasCharts: true },
  { openGroups: 3, groups: 10, rows: 3, items: 10, hasCharts: true },
  { openGroups: 2, groups: 4, rows: 1, items: 4, hasCharts: true },
  { openGroups: 1, groups: 1, rows: 0, items: 1, hasCharts: false },
];

const ICONS: Record<Status, string> = {
  pass: '✅',
  changed: '❌',
  awaiting_review: '👀',
  not_recorded: '🆕',
  invalid_inputs: '🚫',
  error: '💥',
};

/** The report as a pull request comment. It sheds detail until it fits. */
export function renderComment(report: Report, options: CommentOptions = {}): string {
  const outline = outlineOf(report);
  const pictures = picturesOf(report, outline);
  const { title, detail: summary } = headlineOf(report, outline);
  const heading = blocks(`## ${ICONS[report.status]} ${title}`, summary);
  const footer = footerOf(report, options);

  for (const detail of DETAILS) {
    const illustrate = illustrator(pictures, options);
    const changes = (groups: Outline['changes']) => changesSection(groups, detail, illustrate);
    const comment = blocks(
      heading,
      ...(options.notes ?? []).map((note) => `> [!NOTE]\n> ${note}`),
      ...adviceOf(outline)
        .slice(0, detail.items)
        .map((advice) => `> ${plain(advice)}`),
      domainTable(report, outline, detail),
      errorsSection(report, detail),
      inputsSection(report, detail),
      outline.changes.length > 0 && blocks('### What changed', changes(outline.changes)),
      unmetOf(report).length > 0 &&
        blocks('### Unmet requirements', bullets(unmetOf(report), detail.items, problemLine)),
      baselineSection(report, outline, detail, changes),
      outline.intended.length > 0 && folded('Changes that the must-change list asked for', changes(outline.intended)),
      detail.hasCharts && graphsSection(report, illustrate),
      accountSection(report, detail),
      warningsSection(report, detail),
      nextSteps(report, outline, options),
      footer,
    );
    if (Buffer.byteLength(comment) <= MOST_BYTES) return `${comment}\n`;
  }
  return `${blocks(heading, 'The details are too long for a comment. They are in the full report.', footer)}\n`;
}

function illustrator(
  pictures: ReadonlyMap<Change | Graph, Picture>,
  { pictureUrl }: CommentOptions,
): (subject: Change | Graph) => string | undefined {
  const inMermaid = [...pictures.keys()].filter((subject) => 'pattern' in subject).slice(0, MERMAID_CHARTS);
  return (subject) => {
    const picture = pictures.get(subject);
    if (!picture) return undefined;
    if (pictureUrl)
      return `![${plain('pattern' in subject ? `Chart of ${subject.variable.slice(0, 100)}` : subject.title)}](${pictureUrl(picture.file)})`;
    return 'pattern' in subject && inMermaid.includes(subject) ? mermaidChart(subject) : undefined;
  };
}

function domainTable({ status }: Report, { domains }: Outline, { items }: Detail): string | undefined {
  if (domains.length === 0) return undefined;
  const isLong = domains.length > items;
  const ordered = isLong
    ? domains.toSorted((a, b) => Number(a.domain.status === 'pass') - Number(b.domain.status === 'pass'))
    : domains;
  const rows = ordered.slice(0, items).map(({ domain, label }) => ({
    Domain: plain(label),
    Status: `${ICONS[domain.status]} ${STATUS_WORDS[domain.status]}${domain.awaiting_review && domain.status !== 'awaiting_review' ? ', awaiting review' : ''}`,
    'Variables changed': describeCount(domain),
    'Largest deviation': describeLargest(domain),
    Tolerance: describeUse(domain),
  }));
  const unlisted = ordered.slice(items);
  const passing = unlisted.filter(({ domain }) => domain.status === 'pass').length;
  const text = blocks(
    table(rows),
    isLong && `The full report lists ${plural(unlisted.length, 'more domain')}, of which ${passing} passed.`,
  );
  return status === 'pass' && domains.length > 3 ? folded('Domains', text) : text;
}

function errorsSection(report: Report, { items }: Detail): string | undefined {
  const errors = errorsOf(report);
  if (errors.length === 0) return undefined;
  const logs = new Map(report.scenarios.flatMap(({ name, log }) => (log ? [[log, name] as const] : [])));
  const shown = [...logs]
    .slice(0, Math.ceil(items / 10))
    .map(([log, name]) => blocks(`The end of the model's log (${code(name)}):`, fenced(log.slice(-150 * items))));
  return blocks('### What went wrong', bullets(errors, items, problemLine), ...shown);
}

function inputsSection({ scenarios }: Report, { items }: Detail): string | undefined {
  const all = scenarios.flatMap(({ inputs }) => inputs?.problems ?? []);
  const [errors, fixes] = (['error', 'fixed'] as const).map((wanted) => [
    ...new Set(all.filter(({ severity }) => severity === wanted).map(problemLine)),
  ]) as [string[], string[]];
  const count = (key: 'valid' | 'fixed' | 'invalid') =>
    scenarios.reduce((total, { inputs }) => total + (inputs?.counts[key] ?? 0), 0);
  if (errors.length + fixes.length === 0) return undefined;
  return blocks(
    '### Inputs',
    `${count('valid')} valid, ${count('fixed')} fixed, ${count('invalid')} invalid.`,
    bullets(errors, items, String),
    fixes.length > 0 &&
      blocks(
        'These values are bad, and have a default to take their place. The files are not rewritten.',
        bullets(fixes, items, String),
      ),
  );
}

function baselineSection(
  { baseline }: Report,
  outline: Outline,
  { items }: Detail,
  changes: (groups: Outline['changes']) => string,
): string {
  const moved = outline.domains.flatMap(({ domain, label }) =>
    domain.baseline ? [{ label, ...domain.baseline }] : [],
  );
  const rows = moved.slice(0, items).map((each) => ({
    Domain: plain(each.label),
    'Variables changed': each.is_new
      ? `${each.variables.compared}, all new`
      : `${describeCount(each)}${each.variables.changed ? '' : ' (the rest within tolerance)'}`,
    'Largest deviation': each.is_new ? '' : describeLargest(each),
  }));
  return blocks(
    moved.length > 0 &&
      blocks(
        '### Expected results changed in this PR',
        `Compared with the base, ${code(baseline?.ref.slice(0, 7) ?? '')}.`,
        table(rows),
        changes(outline.baseline),
      ),
    Boolean(baseline?.loosened.length) &&
      blocks('### ⚠️ The checks are more lenient in this PR', bullets(baseline!.loosened, items, plain)),
    Boolean(baseline?.problems.length) &&
      blocks(
        '**The base could not be read,** so changes to the expected results may be missing here. The verdict stands.',
        bullets(baseline!.problems, Math.min(items, 3), problemLine),
      ),
  );
}

function graphsSection({ scenarios }: Report, illustrate: (graph: Graph) => ReturnType<Illustrate>): string | false {
  const graphs = scenarios
    .flatMap((scenario) => scenario.graphs ?? [])
    .sort((a, b) => Number(b.changed) - Number(a.changed));
  const changed = graphs.filter((graph) => graph.changed).length;
  const images = graphs.flatMap((graph) => illustrate(graph) ?? []);
  const rest =
    graphs.length > images.length &&
    `The full report has ${plural(graphs.length - images.length, images.length ? 'more graph' : 'graph')}.`;
  return (
    graphs.length > 0 &&
    folded(`${plural(graphs.length, 'graph')}${changed ? `, with changes in ${changed}` : ''}`, blocks(...images, rest))
  );
}

/** One line with the list folded beneath it, unless it is why the check fails. */
function accountSection(report: Report, { items }: Detail): string | undefined {
  const { summary, lines } = accountOf(report);
  if (lines.length === 0) return undefined;
  const list = bullets(lines, items, ({ name, text }) => (name === undefined ? '' : `${code(name)}: `) + plain(text));
  return unaccountedIn(report).length > 0 ? blocks(`### ${summary}`, list) : folded(summary, list);
}

function warningsSection(report: Report, { items }: Detail): string | false {
  const ofInputs = report.scenarios.flatMap(
    ({ inputs }) => inputs?.problems.filter(({ severity }) => severity === 'warning') ?? [],
  );
  const warnings = [...otherWarningsOf(report), ...ofInputs];
  return warnings.length > 0 && folded(plural(warnings.length, 'warning'), bullets(warnings, items, problemLine));
}

function footerOf({ head, commit, scenarios }: Report, { runUrl }: Venue): string {
  const short = (sha: string) => code(sha.slice(0, 7));
  const tested =
    commit && (head && head !== commit ? `${short(head)}, merged with its base as ${short(commit)}` : short(commit));
  return `<sub>${['Driftgate', tested && `compared ${tested}`, runUrl && `[${scenarios.length > 0 ? 'full report and patches' : 'the log of this run'}](${runUrl})`].filter(Boolean).join(' · ')}</sub>`;
}
