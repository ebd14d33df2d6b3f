import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chainOf, type Chain } from '../../src/dairy/cow/chain.js';
import * as excretion from '../../src/dairy/cow/excretion.js';
import { bodyWeightKg, dryMatterIntakeKg, milkKg } from '../../src/dairy/cow/physiology.js';
import { projectCow } from '../../src/dairy/cow/project.js';
import { rulesOf } from '../../src/dairy/cow/settings.js';
import { stateOf } from '../../src/dairy/cow/states.js';
import { transitionsFrom } from '../../src/dairy/cow/transitions.js';
import { project } from '../support/project.js';
import { describeWithReference } from '../support/reference.js';
import { expectNear, referenceJson, referenceRows } from '../support/tables.js';

const SMALL = {
  herd: {
    vwp: [30, 20, 10],
    insemination_window: [6, 5, 4],
    days_pregnant_limit: [50, 52, 54],
    duration_dry: [10, 10],
  },
  ln_limit: 2,
} as any;
const SURVIVAL = 1 - 0.05 / 365;

const badRows = ({ states, rowStarts, probabilities }: Chain) =>
  states.filter((_, row) => {
    const entries = probabilities.subarray(rowStarts[row], rowStarts[row + 1]);
    return !(Math.abs(entries.reduce((sum, each) => sum + each, 0) - 1) < 1e-12) || entries.some((each) => each < 0);
  });

it('has rows that sum to 1 under any settings', () => {
  const three = (min: number, max: number) => fc.tuple(...Array(3).fill(fc.integer({ min, max })));
  const herd = fc.record({
    vwp: three(0, 400),
    insemination_window: three(0, 12),
    days_pregnant_limit: three(1, 300),
    duration_dry: fc.tuple(fc.nat(320), fc.nat(320)),
    milk_threshold: fc.nat(60),
  });
  const settings = fc.record({ herd, dim_limit: fc.integer({ min: 1, max: 900 }), ln_limit: fc.nat(3) });
  fc.assert(
    fc.property(settings, (given) => badRows(chainOf(rulesOf(given as any))).length === 0),
    { numRuns: 150 },
  );
});

it('counts every day, whatever the interval, and takes phenotypes of your own', () => {
  const fresh = { ...SMALL, cow: { lactation_number: 1, age: 700 } };
  const dayOne = SURVIVAL * 41.66 * (1 - Math.exp(-1 / 29.07) / 2) * Math.exp(-0.001383);
  expectNear(
    [projectCow({ ...fresh, days: 1 }).milk_kg, projectCow({ ...fresh, days: 1, mean: 'plain' }).milk_kg],
    [dayOne, dayOne / SURVIVAL],
    1e-12,
  );
  const [daily, rarely] = [1, 14].map((interval) =>
    projectCow({ ...fresh, days: 30, interval }, { phenotypes: { present: () => 1 } }),
  );
  expect([rarely.milk_kg, rarely.reported.map(({ day }) => day)]).toEqual([daily.milk_kg, [14, 28, 30]]);
  expectNear(daily.phenotypes.present, (SURVIVAL * (1 - SURVIVAL ** 30)) / (1 - SURVIVAL), 1e-9);
});

it('keeps the bounds of phosphorus from crossing', () => {
  expectNear(excretion.faecalPhosphorus(80, 40), { mean: 43.6, min: 38, max: 49.2 }, 1e-12);
});

it('says why a start cannot be, and prints totals at the top of its JSON', () => {
  const { run, write } = project({
    'c.json': { cow: { days_in_milk: 245, lactation_number: 1 }, ln_limit: 1, days: 10 },
  });
  expect(run(['cow', 'c.json'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/c\.json:2:\d+: cow: .*breeding ends on day 180/),
  });
  write('c.json', { ...SMALL, days: 10, intervall: 2 });
  const { json, stderr } = run(['cow', 'c.json', '--json']);
  expect([json().milk_kg, json().nitrogen_g > 0, stderr]).toEqual([
    0,
    true,
    expect.stringContaining('Did you mean "interval"'),
  ]);
});

describeWithReference("cow-builder's numbers", () => {
  const read = (name: string) => referenceJson(`digital-cow/${name}.json`);

  it.each(['calf', 'custom_herd', 'pregnant', 'default_size'])('for the run %s are met to 1e-9, day by day', (name) => {
    const { weighted, counts, original, ...settings } = read('runs')[name];
    const { reported, ...totals } = projectCow(settings);
    expectNear(
      totals,
      {
        milk_kg: weighted.milk_kg,
        nitrogen_g: weighted.nitrogen_unit_fixed_g,
        days_in_herd: weighted.days_in_herd,
        states: counts.states,
      },
      1e-9,
    );
    const daily = referenceRows(`digital-cow/daily_${name}.csv`);
    expectNear(
      reported,
      daily.map((row) => ({
        day: row.day,
        p_in_herd: row.p_in_herd,
        milk_kg: row.milk_weighted,
        nitrogen_g: row.nitrogen_weighted_unit_fixed,
      })),
      1e-9,
    );
    if (name !== 'pregnant') return;
    const plain = projectCow({ ...settings, mean: 'plain' });
    expectNear(
      plain.reported,
      daily.map((row) => ({ milk_kg: row.milk_original, nitrogen_g: row.nitrogen_original })),
      1e-9,
    );
    // The original's total lacks the first day.
    expectNear(plain.milk_kg, original.milk_kg + daily[0].milk_original, 1e-9);
  });

  it('of states and entries are met, and the settings on which it fails work', () => {
    for (const { states, matrix_entries, rows_not_summing_to_1, original_fails, ...settings } of read('counts')) {
      const chain = chainOf(rulesOf(settings));
      expect(badRows(chain)).toEqual([]);
      if (!original_fails) expect(chain.states.length).toBe(states);
      if (rows_not_summing_to_1 === 0) expect(chain.targets.length).toBe(matrix_entries);
    }
  });

  it('for whole rows of the default chain of 296,828 states are met', () => {
    const rules = rulesOf({});
    const chain = chainOf(rules);
    expect(chain.states).toHaveLength(296_828);
    for (const { index, to } of read('transitions')) {
      const ours = transitionsFrom(chain.states[index], rules).map(({ to: state, probability }) => ({
        index: chain.indexOf(state),
        p: probability,
      }));
      const sorted = (entries: any[]) => entries.map(({ index: target, p }) => [target, p]).sort((a, b) => a[0] - b[0]);
      expectNear(sorted(ours), sorted(to), 1e-12);
    }
  });

  it('for single states and equations are met', () => {
    const rules = rulesOf({});
    for (const row of referenceRows('digital-cow/state_functions.csv')) {
      const state = stateOf(row.life_state, row.days_in_milk, row.lactation, row.days_pregnant);
      expectNear(
        [milkKg(state, rules), bodyWeightKg(state, row.age), dryMatterIntakeKg(state, row.age, rules)],
        [row.milk_kg, row.body_weight_kg, row.dmi_kg],
        1e-9,
      );
    }
    const equations: Record<string, (...given: any[]) => any> = {
      manure_nitrogen_output: excretion.manureNitrogenByBalance,
      urine_nitrogen_output: excretion.urineNitrogen,
      fecal_nitrogen_output: excretion.faecalNitrogen,
      total_manure_nitrogen_output: excretion.manureNitrogen,
      milk_nitrogen_output: excretion.milkNitrogen,
      fecal_phosphor_output: (intake, milk) => excretion.faecalPhosphorus(intake, milk).mean,
    };
    for (const { function: name, args, result } of read('functions').filter(
      (each: any) => each.function in equations,
    )) {
      const ours = equations[name](...Object.values(args));
      expectNear(
        typeof ours === 'number' ? ours : Object.values(ours),
        name === 'fecal_phosphor_output' ? result[0] : result,
        1e-9,
      );
    }
  });
});
