import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ManureNutrientManager } from '../../src/dairy/manure/manager.js';
import { MANURE_AMOUNTS, NO_MANURE, type Manure } from '../../src/dairy/manure/manure.js';
import { limitingMassKg, massToSupplyKg } from '../../src/dairy/manure/withdrawal.js';
import { DriftgateError } from '../../src/files/problems.js';
import { describeWithReference, referencePath } from '../support/reference.js';

const SLURRY = { massKg: 10_000, dryMatterKg: 800, nitrogenKg: 50, phosphorusKg: 10, potassiumKg: 40 };

function holding(manure: Manure) {
  const manager = new ManureNutrientManager();
  manager.add('liquid', manure);
  return manager;
}

const liquid = (nitrogenKg: number, phosphorusKg: number) => ({ type: 'liquid' as const, nitrogenKg, phosphorusKg });

const near = (amounts: object) =>
  Object.fromEntries(Object.entries(amounts).map(([key, value]) => [key, expect.closeTo(value, 9)]));

describe('the manure stores', () => {
  it('sum what is added, each type apart', () => {
    const manager = holding(SLURRY);
    manager.add('liquid', { ...NO_MANURE, massKg: 500, nitrogenKg: 1 });
    expect(manager.contents('liquid')).toEqual({ ...SLURRY, massKg: 10_500, nitrogenKg: 51 });
    expect(Object.values(manager.contents('solid'))).toEqual([0, 0, 0, 0, 0]);
  });

  it('stop a delivery at the first nutrient to be met, and report what the other lacks', () => {
    const manager = holding(SLURRY);
    expect(manager.request(liquid(20, 8))).toEqual({
      fulfilled: true,
      shortfall: { nitrogenKg: 0, phosphorusKg: 4 },
      delivery: near({
        massKg: 4000,
        dryMatterKg: 320,
        dryMatterFraction: 0.08,
        nitrogenKg: 20,
        organicNitrogenKg: 14,
        inorganicNitrogenKg: 6,
        phosphorusKg: 4,
        organicPhosphorusKg: 2,
        inorganicPhosphorusKg: 2,
        potassiumKg: 16,
      }),
    });
    expect(manager.contents('liquid')).toEqual(
      near({ massKg: 6000, dryMatterKg: 480, nitrogenKg: 30, phosphorusKg: 6, potassiumKg: 24 }),
    );
  });

  it('give all they have to a request that is too large', () => {
    const manager = holding(SLURRY);
    const shortfall = { nitrogenKg: 50, phosphorusKg: 20 };
    expect(manager.request(liquid(100, 30))).toMatchObject({ delivery: SLURRY, fulfilled: false, shortfall });
    expect(manager.contents('liquid')).toEqual(NO_MANURE);
  });

  it('deliver nothing from an empty store, or below a milligram', () => {
    const fromSolid = holding(SLURRY).request({ ...liquid(1, 2), type: 'solid' });
    expect(fromSolid).toEqual({ delivery: undefined, fulfilled: false, shortfall: { nitrogenKg: 1, phosphorusKg: 2 } });
    expect(holding(SLURRY).request(liquid(4e-9, 0)).delivery).toBeUndefined();
  });

  it('fulfil a request for exactly what they hold, whatever the rounding', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 99 }), fc.integer({ min: 100, max: 9999 }), (nitrogenKg, massKg) => {
        const manager = holding({ ...NO_MANURE, nitrogenKg, massKg });
        expect(manager.request(liquid(nitrogenKg, 0))).toMatchObject({ fulfilled: true, shortfall: { nitrogenKg: 0 } });
        expect(manager.contents('liquid')).toEqual(NO_MANURE);
      }),
    );
  });

  it('neither lose nor over-apply anything over a run of requests', () => {
    const kg = fc.double({ min: 0.001, max: 30, noNaN: true });
    fc.assert(
      fc.property(fc.array(fc.tuple(kg, kg)), (needs) => {
        const manager = holding(SLURRY);
        const deliveries = needs.map(([nitrogenKg, phosphorusKg]) => {
          const { delivery = NO_MANURE } = manager.request(liquid(nitrogenKg, phosphorusKg));
          expect(delivery.nitrogenKg).toBeLessThanOrEqual(nitrogenKg + 1e-9);
          expect(delivery.phosphorusKg).toBeLessThanOrEqual(phosphorusKg + 1e-9);
          return delivery;
        });
        for (const amount of MANURE_AMOUNTS) {
          const left = manager.contents('liquid')[amount];
          expect(left).toBeGreaterThanOrEqual(0);
          expect(deliveries.reduce((sum, delivery) => sum + delivery[amount], left)).toBeCloseTo(SLURRY[amount], 8);
        }
      }),
    );
  });

  it.each<[string, (manager: ManureNutrientManager) => unknown]>([
    ['"liqid" is not a manure type. Did you mean "liquid"?', (manager) => manager.add('liqid' as any, SLURRY)],
    ['potassiumKg: Found -1.', (manager) => manager.add('liquid', { ...SLURRY, potassiumKg: -1 })],
    ['dryMatterKg: 700 kg of manure cannot hold 800', (manager) => manager.add('liquid', { ...SLURRY, massKg: 700 })],
    ['nitrogenKg: Found NaN.', (manager) => manager.request(liquid(NaN, 1))],
    ['The request is empty.', (manager) => manager.request(liquid(0, 0))],
  ])('stay as they are after refusing with: %s', (message, misuse) => {
    const manager = holding(SLURRY);
    expect(() => misuse(manager)).toThrow(message);
    expect(manager.contents('liquid')).toEqual(SLURRY);
  });
});

describeWithReference('the manure vectors', () => {
  const vectors = JSON.parse(readFileSync(referencePath('farm', 'vectors-manure.json'), 'utf8'));
  const manureOf = ({ mass, dry_matter, N, P, K }: any) => ({
    massKg: mass,
    dryMatterKg: dry_matter,
    nitrogenKg: N,
    phosphorusKg: P,
    potassiumKg: K,
  });

  function expectOutcome(step: () => number, expected: number | 'error') {
    if (expected === 'error') expect(step).toThrow(DriftgateError);
    else expect(step()).toBe(expected);
  }

  it.each<any>(vectors.projected_mass.cases)('projected mass %#', ({ in: { requested, fraction }, out }) => {
    expectOutcome(() => massToSupplyKg(requested, fraction), out.mass);
  });

  it.each<any>(vectors.select_mass.cases)('selected mass %#', ({ in: { masses }, out }) => {
    expectOutcome(() => limitingMassKg(masses), out.selected);
  });

  it.each<any>(vectors.requests.cases)('request %#', ({ in: { pool, request }, out }) => {
    const manager = holding(manureOf(pool));
    expect(manager.request(liquid(request.N, request.P))).toMatchObject({
      fulfilled: out.fulfilled,
      delivery: out.delivered ? near(manureOf(out.delivered)) : undefined,
    });
    expect(manager.contents('liquid')).toEqual(near(manureOf(out.pool_after)));
  });
});
