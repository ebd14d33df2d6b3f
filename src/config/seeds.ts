const MOST_SEEDS = 10_000;

/** `1,2,3`, `1-20` or `1-5,9`. Undefined for anything else. */
export function parseSeeds(text: string): number[] | undefined {
  const stretches = text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((part) => /^(-?\d{1,15})(?:-(\d{1,15}))?$/.exec(part));
  const bounds = stretches.map((match) => [Number(match?.[1]), Number(match?.[2] ?? match?.[1])] as const);
  const count = bounds.reduce((sum, [first, last]) => sum + (last >= first ? last - first + 1 : NaN), 0);
  if (!(count <= MOST_SEEDS)) return undefined;
  return [
    ...new Set(bounds.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, step) => first + step))),
  ];
}

export const SEEDS_FORM = `whole numbers with commas between them, or a range such as 1-20, and at most ${MOST_SEEDS} in all`;

/** A range where that says the same. */
export function formatSeeds(seeds: readonly number[]): string {
  const isRange = seeds.length > 3 && seeds[0]! >= 0 && seeds.every((seed, index) => seed === seeds[0]! + index);
  return isRange ? `${seeds[0]!}-${seeds.at(-1)!}` : seeds.join(',');
}

export const withSeed = (text: string, seed: number | undefined): string =>
  seed === undefined ? text : text.replaceAll('{seed}', String(seed));
