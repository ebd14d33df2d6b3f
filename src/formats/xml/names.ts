// Fields are named as SUMO's xml2csv names them, `vehicle_speed`, with more of their path only where that is not enough.
import type { ElementKind } from './elements.js';
import type { Field } from './records.js';

/** From the shortest to the longest: `vehicle`, `timestep_vehicle`, … */
export function namesOfKind({ tag, parent }: ElementKind): string[] {
  return parent ? [tag, ...namesOfKind(parent).map((outer) => `${outer}_${tag}`)] : [];
}

export function namesOfField({ kind, attribute }: Field): string[] {
  return namesOfKind(kind).map((name) => (attribute === undefined ? name : `${name}_${attribute}`));
}

/** For each list of names, the first that no other list has and that is not yet taken behind this prefix. */
export function distinctNames(lists: string[][], taken = new Set<string>(), prefix = ''): string[] {
  const uses = new Map<string, number>();
  for (const name of lists.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return lists.map((names) => {
    let name = names.find((each) => uses.get(each) === 1 && !taken.has(prefix + each)) ?? names.at(-1)!;
    for (let copy = 2; taken.has(prefix + name); copy++) name = `${names.at(-1)!} (${copy})`;
    taken.add(prefix + name);
    return name;
  });
}
