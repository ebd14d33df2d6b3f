import { documentChunks, type Pool, type Variable } from '../../results/pool.js';
import type { Difference } from '../../compare/pools.js';
import type { Edit, Reach } from './edit.js';

const idOf = (path: readonly string[]): string => JSON.stringify(path);
const prefixesOf = (path: string[]): string[][] => path.map((_, depth) => path.slice(0, depth + 1));

/**
 * The edits that turn the expected document into one that passes. Paths start at the object that holds the variables.
 * Where that is plain nested JSON, new variables go where the actual document has them.
 */
export function* poolEdits(expected: Pool, differences: readonly Difference[], reach: Reach): Generator<Edit> {
  const isPlain = isPlainJson(expected);
  const oldPath = (name: string) => expected.get(name)!.origin?.path ?? [name];
  const newPath = (name: string, { origin }: Variable) => (isPlain && origin ? origin.path : [name]);
  const valueOf = (actual: Variable) => documentChunks(actual, isPlain ? actual.origin?.form : undefined);
  const placesOf = (paths: string[][]) => new Set(isPlain ? paths.flatMap(prefixesOf).map(idOf) : []);

  // A rename is a move where it stays inside one object and lands on a free key. Any other is a removal and an addition.
  const taken = placesOf([...expected.keys()].map(oldPath));
  const moves = new Map<string, string[]>();
  const leaving = new Set<string>();
  const arriving: [path: string[], actual: Variable][] = [];
  for (const difference of differences) {
    const { kind, name } = difference;
    if (kind === 'removed') leaving.add(name);
    if (kind === 'added') arriving.push([newPath(name, difference.actual), difference.actual]);
    if (kind === 'changed') yield* difference.edits(oldPath(name), reach);
    if (kind !== 'renamed') continue;
    const { newName, actual } = difference;
    const [from, path] = [oldPath(name), newPath(newName, actual)];
    if (idOf(from.slice(0, -1)) === idOf(path.slice(0, -1)) && !taken.has(idOf(path))) {
      moves.set(name, path);
      yield { op: 'move', from, path };
      if (reach === 'all' && !expected.get(name)!.values.equals(actual.values))
        yield { op: 'replace', path, value: valueOf(actual) };
    } else {
      leaving.add(name);
      arriving.push([path, actual]);
    }
  }

  // An object left empty would be read as a variable, so it goes with its last member.
  const standing = placesOf(
    [...expected.keys()].filter((name) => !leaving.has(name)).map((name) => moves.get(name) ?? oldPath(name)),
  );
  const emptied = Array.from(leaving, (name) => prefixesOf(oldPath(name)).find((path) => !standing.has(idOf(path)))!);
  for (const path of new Map(emptied.map((each) => [idOf(each), each])).values()) yield { op: 'remove', path };

  for (const [path, actual] of arriving) {
    for (const parent of prefixesOf(path).slice(0, -1)) {
      if (!standing.has(idOf(parent))) yield { op: 'add', path: parent, value: ['{}'] };
      standing.add(idOf(parent));
    }
    yield { op: 'add', path, value: valueOf(actual) };
  }
}

/** Whether any variable stands in its document other than as a pool's entry. */
export function isPlainJson(pool: Pool): boolean {
  return [...pool.values()].some(({ origin }) => origin && (origin.form !== 'entry' || origin.path.length > 1));
}
