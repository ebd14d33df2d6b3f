import { comparePools } from '../compare/pools.js';
import { EXACT } from '../compare/tolerance.js';
import type { Chunk } from '../files/write.js';
import { ENSEMBLE_KEY, RESULTS_KEY, SEEDS_KEY, TIMESTAMP_KEY } from '../formats/json/filter-keys.js';
import { DISCLAIMER } from '../formats/json/variables.js';
import { isPlainJson, type Pool, type Variable } from '../results/pool.js';
import type { FilterFile, FilterHeader } from './filter-file.js';
import { inAscii, Layout } from './layout.js';
import type { Edit } from './patch/edit.js';
import { poolEdits } from './patch/pool-edits.js';
import type { Recording } from './recording.js';
import { variableJson } from './variable-json.js';

/** The keys that an update writes. New ones go where RuFaS has them: in this order, last. */
const UPDATE_KEYS = [SEEDS_KEY, TIMESTAMP_KEY, RESULTS_KEY, ENSEMBLE_KEY];

/** A filter file as a domain reads it. */
export interface Stored {
  filterFile: FilterFile;
  /** Under the names that the rename table gives. */
  expected: Pool;
  renames: ReadonlyMap<string, string>;
}

/** The run that is recorded. */
export interface RecordedRun {
  actual: Pool;
  disclaimer?: string;
  seeds?: number[];
  timestamp: string;
}

type Member = [key: string, value: Chunk[]];

/** A filter file with new expected results, and the edits that lead to it. `source` is the file as it stands. */
export function rewriteFilterFile(
  stored: Stored,
  source: Buffer,
  recording: Recording,
  run: RecordedRun,
): { content: Chunk[]; edits: Iterable<Edit> } {
  const members = stored.filterFile.root.members!;
  const layout = new Layout(source);
  const results: Member = [stored.filterFile.key, layout.variables(variablesOf(stored, layout, recording, run))];
  const stamps: Member[] = [[TIMESTAMP_KEY, [JSON.stringify(run.timestamp)]]];
  if (run.seeds) stamps.unshift([SEEDS_KEY, [`[${run.seeds.join(', ')}]`]]);
  const saved = Array.from(members, ([key, node]): Member => [key, [layout.asSaved(node)]]);

  const setting = ([key, value]: Member): Edit => ({ op: members.has(key) ? 'replace' : 'add', path: [key], value });
  function* edits(): Generator<Edit> {
    yield* stamps.map(setting);
    if (recording.isForced || [...stored.expected.values()].some(isPlainJson)) yield setting(results);
    else yield* exactEdits(stored.expected, recording);
  }
  return { content: layout.awaitingReview([...stamps, results].reduceRight(withMember, saved)), edits: edits() };
}

function withMember(members: Member[], member: Member): Member[] {
  const own = members.findIndex(([key]) => key === member[0]);
  if (own >= 0) return members.with(own, member);
  const later = UPDATE_KEYS.slice(UPDATE_KEYS.indexOf(member[0]));
  const place = members.findIndex(([key]) => later.includes(key));
  return members.toSpliced(place >= 0 ? place : members.length, 0, member);
}

/** Unlike the patch of a check, this holds every value that the update changes, however little. */
function* exactEdits(expected: Pool, { written, dropped }: Recording): Generator<Edit> {
  const replaced = new Map([...expected].filter(([name]) => written.has(name) || dropped.has(name)));
  for (const edit of poolEdits(comparePools({ expected: replaced, actual: written }, { tolerance: EXACT }))) {
    const inResults = { ...edit, path: [RESULTS_KEY, ...edit.path] };
    yield inResults.op === 'move' ? { ...inResults, from: [RESULTS_KEY, ...inResults.from] } : inResults;
  }
}

/** In the old order. A new variable follows the one that it follows in the model's results. */
function variablesOf(stored: Stored, layout: Layout, recording: Recording, run: RecordedRun): Member[] {
  const { expected, filterFile, renames } = stored;
  const { written, dropped, differences, isForced } = recording;
  const saved = filterFile.root.members!.get(filterFile.key)?.members;
  const newNames = new Map(differences.flatMap((each) => (each.kind === 'renamed' ? [[each.name, each.newName]] : [])));
  const newcomers = newcomersAfter(run.actual, expected, new Set(written.keys()), new Set(newNames.values()));

  // The rename table is applied whenever the file is read, so a name that it would change is stored under its original.
  const keyFor = (name: string) =>
    renames.has(name) ? ([...renames].find(([, renamed]) => renamed === name)?.[0] ?? name) : name;
  const anew = (name: string, key = keyFor(name)): Member => [key, inAscii(variableJson(written.get(name)!))];
  const inPlaceOf = (name: string, variable: Variable): Member[] => {
    const key = variable.origin?.path.join('.') ?? name;
    if (dropped.has(name)) return newNames.has(name) ? [anew(newNames.get(name)!)] : [];
    if (written.has(name)) return [anew(name, isForced ? undefined : key)];
    return [[key, saved?.has(key) ? [layout.onOneLine(saved.get(key)!)] : variableJson(variable)]];
  };
  const following = (name?: string) => (newcomers.get(name) ?? []).map((newcomer) => anew(newcomer));

  const oldDisclaimer = expected.has(DISCLAIMER) ? undefined : saved?.get(DISCLAIMER)?.text;
  const disclaimer = isForced ? (run.disclaimer ?? oldDisclaimer) : oldDisclaimer;
  return [
    ...(disclaimer && !written.has(DISCLAIMER) ? [[DISCLAIMER, inAscii([disclaimer])] as Member] : []),
    ...following(),
    ...[...expected].flatMap(([name, variable]) => [...inPlaceOf(name, variable), ...following(name)]),
  ];
}

/** The new names that are written, by the stored name that they follow. */
function newcomersAfter(actual: Pool, expected: Pool, written: ReadonlySet<string>, placed: ReadonlySet<string>) {
  const newcomers = new Map<string | undefined, string[]>();
  let previous: string | undefined;
  for (const name of actual.keys()) {
    if (expected.has(name)) previous = name;
    else if (written.has(name) && !placed.has(name))
      (newcomers.get(previous) ?? newcomers.set(previous, []).get(previous)!).push(name);
  }
  return newcomers;
}

/** All of a filter file that an update leaves alone, as a text to compare. */
export function settingsOf({ root }: FilterFile): string {
  const kept = [...root.members!].filter(([key]) => !UPDATE_KEYS.includes(key));
  return JSON.stringify(kept.map(([key, { text }]) => [key, text.toString()]));
}

/** It has no warning line: whoever sets a project up is the person who vouches for its first results. */
export function firstFilterFile(header: FilterHeader, variables: Pool, timestamp: string, isEnsemble = false): Chunk[] {
  const layout = new Layout(Buffer.from('{}\n'));
  const members = Object.entries({ ...header, [TIMESTAMP_KEY]: timestamp });
  const results = Array.from(variables, ([name, variable]): Member => [name, inAscii(variableJson(variable))]);
  return layout.approved([
    ...members.map(([key, value]): Member => [key, inAscii([JSON.stringify(value)])]),
    [RESULTS_KEY, layout.variables(isEnsemble ? [] : results)],
    ...(isEnsemble ? [[ENSEMBLE_KEY, layout.variables(results)] as Member] : []),
  ]);
}
