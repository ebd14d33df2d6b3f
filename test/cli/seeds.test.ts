import { describe, expect, it } from 'vitest';
import { DOMAINS, farm, filterFile } from '../support/model.js';

/** A project whose model writes the pool that an expression in `seed` gives. */
function stochastic(pool: string, scenario: object, expected: Record<string, unknown[]> = {}) {
  const model = `import fs from 'node:fs';
    const seed = Number(process.argv[2] ?? process.env.DRIFTGATE_SEED);
    fs.writeFileSync(process.argv[3] ?? 'r.json', JSON.stringify(${pool}).replaceAll('"NaN"', 'NaN'));`;
  return farm(
    { results: 'r.json', domains: [DOMAINS[0]], ...scenario },
    { 'model.mjs': model, 'expected/animal.json': filterFile('Animal', expected) },
  );
}

describe('seeds', () => {
  it.each([{}, { run: 'node model.mjs {seed} r{seed}.json', results: 'r{seed}.json' }])(
    'are averaged by position, inside records too (%j)',
    (how) => {
      const pool = `{ 'Animal.a': [seed, 7, seed === 2 ? 'NaN' : 1], 'Animal.r': [{ cow_id: 5, kg: [seed * 10] }] }`;
      const { run, read } = stochastic(pool, { seeds: [1, 2, 6], ...how });
      expect(run(['update', '--jobs', '2']).code).toBe(0);
      expect(read('expected/animal.json')).toMatch(
        /"random_seeds": \[1, 2, 6\],[^]*\[3\.0,7,NaN\][^]*\[\{"cow_id":5,"kg":\[30\.0\]\}\]/,
      );
    },
  );

  it('that disagree in presence, length or text fail, unless a rule ignores the variable', () => {
    const pool = `{ 'Animal.ok': [1], 'Animal.rare': seed === 1 ? [1] : undefined, 'Animal.long': Array(seed).fill(1), 'Animal.text': ['s' + seed] }`;
    const expected = { 'Animal.ok': [1], 'Animal.rare': [1], 'Animal.long': [1], 'Animal.text': ['s1'] };
    const { code, json } = stochastic(pool, { seeds: [1, 2] }, expected).run(['check', '--json']);
    expect([code, json().scenarios[0].domains[0].violations.map(({ message }: any) => message)]).toEqual([
      1,
      [
        'Seeds 1 and 2 disagree at values: only one of them has it.',
        'Seeds 1 and 2 disagree at values: the lengths differ.',
        'Seeds 1 and 2 disagree at values[0]: the text differs.',
      ],
    ]);
    const domains = [{ ...DOMAINS[0], rules: [{ match: 'rare|long|text', ignore: true }] }];
    expect(stochastic(pool, { seeds: [1, 2], domains }, expected).run(['check']).code).toBe(0);
  });
});
