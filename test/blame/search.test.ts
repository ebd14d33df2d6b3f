import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCauses, Stop } from '../../src/pipeline/blame/search.js';

type Model = (has: (edit: number) => boolean) => Record<string, number> | undefined;

/** Searches among numbered edits, in files of these sizes. A model that gives nothing does not run. */
async function search(sizes: number[], model: Model, mostRuns = Infinity) {
  const edits = sizes
    .flatMap((size, file) => Array.from({ length: size }, () => `file${file}`))
    .map((file, number) => ({ file, number }));
  type Edits = readonly (typeof edits)[number][];
  const numbers = (some: Edits) => some.map(({ number }) => number).sort((a, b) => a - b);
  const cache = new Map<string, ReturnType<Model>>();
  let runs = 0;
  const afresh = (some: Edits) => {
    if (runs === mostRuns) throw new Stop('Time is up.');
    runs++;
    return model((edit) => numbers(some).includes(edit));
  };
  const run = (some: Edits) => {
    const key = String(numbers(some));
    return (cache.has(key) ? cache : cache.set(key, afresh(some))).get(key);
  };
  const between = (a: ReturnType<Model>, b: ReturnType<Model>) =>
    a && b && Object.keys(a).filter((name) => a[name] !== b[name]);
  const outcome = await findCauses(edits, between(run([]), run(edits))!, {
    differences: async (from, to) => between(run(from), run(to)),
    unsteady: async (some) => between(run(some), afresh(some))!,
  });
  return {
    found: outcome.findings.map((each) => `${numbers(each.edits).join('+')}: ${each.variables.join(' ')}`).sort(),
    harmless: numbers(outcome.harmless),
    suspects: outcome.suspects && numbers(outcome.suspects),
    stopped: outcome.stopped,
    runs,
  };
}

/** Ways to share out 32 hunks among files. */
const layouts = fc
  .uniqueArray(fc.integer({ min: 1, max: 31 }), { maxLength: 31, size: 'max' })
  .map((cuts) => [...cuts.sort((a, b) => a - b), 32].map((cut, at, all) => cut - (all[at - 1] ?? 0)));
const distinctEdits = (count: number) =>
  fc.uniqueArray(fc.integer({ min: 0, max: 31 }), { minLength: count, maxLength: count });
const group = (...edits: number[]) => edits.sort((a, b) => a - b).join('+');

function forAnyPlaces(count: number, test: (sizes: number[], edits: number[]) => Promise<void>) {
  return fc.assert(fc.asyncProperty(layouts, distinctEdits(count), test), { numRuns: 200 });
}

describe('the search for causes', () => {
  it('finds one culprit among 32 in at most 10 runs, however they lie in files', () =>
    forAnyPlaces(1, async (sizes, [a]) => {
      const { found, harmless, runs } = await search(sizes, (has) => ({ x: +has(a), y: 1 }));
      expect(found).toEqual([`${a}: x`]);
      expect(harmless).toHaveLength(31);
      expect(runs).toBeLessThanOrEqual(10);
    }));

  it('gives each independent culprit its own variables, and those that they share', () =>
    forAnyPlaces(3, async (sizes, [a, b, c]) => {
      const { found } = await search(sizes, (has) => ({ x: +has(a), y: +has(a) + 2 * +has(b), z: +has(c) }));
      expect(found).toEqual([`${a}: x y`, `${b}: y`, `${c}: z`].sort());
    }));

  it('names together the edits that move a variable only together', () =>
    forAnyPlaces(3, async (sizes, [a, b, c]) => {
      const { found } = await search(sizes, (has) => ({ x: +(has(a) && has(b) && has(c)) }));
      expect(found).toEqual([`${group(a, b, c)}: x`]);
    }));

  it('tells what an edit does alone from what it does with another', () =>
    forAnyPlaces(2, async (sizes, [a, b]) => {
      const { found } = await search(sizes, (has) => ({ x: +has(a), y: +(has(a) && has(b)) }));
      expect(found).toEqual([`${a}: x`, `${group(a, b)}: y`].sort());
    }));

  it('names together a pair that only runs together', () =>
    forAnyPlaces(2, async (sizes, [a, b]) => {
      const { found } = await search(sizes, (has) => (has(a) === has(b) ? { x: +has(a) } : undefined));
      expect(found).toEqual([`${group(a, b)}: x`]);
    }));

  it('does not blame harmless edits that only run together', () =>
    forAnyPlaces(4, async (sizes, [a, p, q, r]) => {
      const { found } = await search(sizes, (has) =>
        has(p) === has(q) && has(q) === has(r) ? { x: +has(a) } : undefined,
      );
      expect(found).toEqual([`${a}: x`]);
    }));

  it('finds both of two edits of which either gives the whole change', () =>
    forAnyPlaces(2, async (sizes, [a, b]) => {
      const { found } = await search(sizes, (has) => ({ x: +(has(a) || has(b)) }));
      expect(found).toEqual([`${a}: x`, `${b}: x`].sort());
    }));

  it('blames an edit that brings noise, and no other', () =>
    forAnyPlaces(1, async (sizes, [a]) => {
      let noise = 1;
      expect((await search(sizes, (has) => ({ x: has(a) ? noise++ : 0 }))).found).toEqual([`${a}: x`]);
    }));

  it('claims nothing if the base turns out to be noisy', async () => {
    let noise = 0;
    const { found, harmless, stopped } = await search([8], () => ({ x: noise++ }));
    expect([found, harmless]).toEqual([[], []]);
    expect(stopped).toContain('not deterministic');
  });

  it('keeps what it has narrowed down when it is stopped', async () => {
    // Two runs for the ends, and three halvings of 32.
    expect(await search([32], (has) => ({ x: +has(13) }), 5)).toMatchObject({
      found: [],
      harmless: [],
      suspects: [12, 13, 14, 15],
      stopped: 'Time is up.',
    });
  });
});
