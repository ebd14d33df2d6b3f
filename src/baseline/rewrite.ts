import type { Edit } from './patch/edit.js';
import { isPlainJson, poolEdits } from './patch/pool-edits.js';
import type { Difference } from '../compare/pools.js';
import type { Chunk } from '../files/write.js';
import { DISCLAIMER } from '../formats/json/variables.js';
import { inAscii, Layout } from './layout.js';
import { documentChunks, type Pool, type Variable } from '../results/pool.js';
import type { Expectation } from '../config/load-domains.js';

const RESULTS = 'expected_results';
export const UPDATE_KEYS = ['random_seeds', 'expected_results_last_updated', RESULTS];

export interface Recording {
  /** The variables that failed and are to be recorded. */
  differences: Difference[];
  /** Names to write anew, or to drop, whether or not they fail. */
  forced: ReadonlySet<string>;
  actual: Pool;
  disclaimer?: Buffer;
  seeds?: number[];
  timestamp: string;
}

/** A filter file with new expected results, and the edits that lead to it. `source` is the file as it stands. */
export function rewriteFilterFile(
  expectation: Expectation,
  source: Buffer,
  recording: Recording,
): { content: Chunk[]; edits: Iterable<Edit> } {
  const { root } = expectation.filterFile;
  const layout = new Layout(source);
  const variables = layout.variables(variablesOf(expectation, layout, recording));
  const stamps: [string, string][] = [['expected_results_last_updated', JSON.stringify(recording.timestamp)]];
  if (recording.seeds) stamps.unshift(['random_seeds', `[${recording.seeds.join(', ')}]`]);

  // New keys go where RuFaS has them: in this order, last.
  const members = Array.from(root.members!, ([key, node]): [string, Chunk[]] => [key, [layout.asSaved(node)]]);
  for (const [key, value] of [
    [RESULTS, variables],
    ...stamps.toReversed().map(([name, text]) => [name, [text]]),
  ] as typeof members) {
    const later = UPDATE_KEYS.slice(UPDATE_KEYS.indexOf(key));
    const own = members.findIndex(([name]) => name === key);
    const place = own >= 0 ? own : members.findIndex(([name]) => later.includes(name));
    members.splice(place >= 0 ? place : members.length, own >= 0 ? 1 : 0, [key, value]);
  }

  function* edits(): Generator<Edit> {
    for (const [key, text] of stamps)
      yield { op: root.members!.has(key) ? 'replace' : 'add', path: [key], value: [text] };
    if (recording.forced.size > 0 || isPlainJson(expectation.expected)) {
      yield { op: root.members!.has(RESULTS) ? 'replace' : 'add', path: [RESULTS], value: variables };
      return;
    }
    for (const edit of poolEdits(expectation.expected, recording.differences, 'all')) {
      yield { ...edit, path: [RESULTS, ...edit.path], ...(edit.op === 'move' && { from: [RESULTS, ...edit.from] }) };
    }
  }
  return { content: layout.awaitingReview(members), edits: edits() };
}

/** In the old order. A new variable follows the one that it follows in the model's results. */
function variablesOf(
  { expected, filterFile, renames }: Expectation,
  layout: Layout,
  { differences, forced, actual, disclaimer }: Recording,
): [string, Chunk[]][] {
  const saved = filterFile.root.members!.get(RESULTS)?.members;
  const written = (variable: Variable) => inAscii(documentChunks(variable));
  // The rename table is applied whenever the file is read, so a name that it would change is stored under its original.
  const keyFor = (name: string) =>
    renames.has(name) ? ([...renames].find(([, renamed]) => renamed === name)?.[0] ?? name) : name;
  const byName = new Map(differences.map((difference) => [difference.name, difference]));

  const newcomers = new Map<string | undefined, [string, Chunk[]][]>();
  let previous: string | undefined;
  for (const [name, variable] of actual) {
    if (expected.has(name)) previous = name;
    else if (forced.has(name) || byName.has(name)) {
      if (!newcomers.has(previous)) newcomers.set(previous, []);
      newcomers.get(previous)!.push([keyFor(name), written(variable)]);
    }
  }

  const entriesOf = (name: string, variable: Variable): [string, Chunk[]][] => {
    if (forced.has(name)) return actual.has(name) ? [[keyFor(name), written(actual.get(name)!)]] : [];
    const key = variable.origin?.path.join('.') ?? name;
    const difference = byName.get(name);
    if (!difference) return [[key, saved?.has(key) ? [layout.onOneLine(saved.get(key)!)] : documentChunks(variable)]];
    return difference.kind === 'removed'
      ? []
      : [[difference.kind === 'renamed' ? keyFor(difference.newName) : key, written(difference.actual)]];
  };
  const oldDisclaimer = expected.has(DISCLAIMER) ? undefined : saved?.get(DISCLAIMER)?.text;
  const notice = forced.size > 0 ? (disclaimer ?? oldDisclaimer) : oldDisclaimer;
  return [
    ...(notice ? [[DISCLAIMER, inAscii([notice])] as [string, Chunk[]]] : []),
    ...(newcomers.get(undefined) ?? []),
    ...[...expected].flatMap(([name, variable]) => [...entriesOf(name, variable), ...(newcomers.get(name) ?? [])]),
  ];
}
