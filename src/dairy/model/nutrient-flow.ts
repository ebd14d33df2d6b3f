import { ManureNutrientManager } from '../manure/manager.js';
import { addManure, MANURE_TYPES, NO_MANURE, type Manure, type ManureType } from '../manure/manure.js';
import type { Excreta } from './excreta.js';
import type { Farm } from './farm.js';
import type { Recorder } from './recorder.js';

const NUTRIENTS = ['nitrogen', 'phosphorus'] as const;

/** Follows manure from the barns through the stores to the fields, and keeps the books of nitrogen and phosphorus. */
export class NutrientFlow {
  private readonly stores = new ManureNutrientManager();
  private inBarns: { store: ManureType; manure: Manure }[] = [];
  private applied = NO_MANURE;
  private readonly totals = {
    nitrogen: { fed: 0, in_milk: 0, retained: 0 },
    phosphorus: { fed: 0, in_milk: 0, retained: 0 },
  };

  constructor(
    private readonly farm: Farm,
    private readonly recorder: Recorder,
  ) {}

  /** A morning: yesterday's manure goes into the stores, and then the fields that are due draw on them. */
  startDay(day: number): void {
    const { recorder, stores, farm } = this;
    for (const { store, manure } of this.inBarns) stores.add(store, manure);
    const collected = this.emptyBarns();
    for (const nutrient of day > 0 ? NUTRIENTS : [])
      recorder.add(`Manure.collected.${nutrient}`, 'kg/day', day, collected[`${nutrient}Kg`]);

    for (const application of farm.applications.get(day) ?? []) {
      const { delivery = NO_MANURE, shortfall } = stores.request(application);
      const { name, area_ha: area } = farm.settings.fields!.find((field) => field.name === application.field)!;
      this.applied = addManure(this.applied, delivery);
      recorder.add(`Field.${name}.manure`, 't/ha', day, delivery.massKg / 1000 / area);
      for (const nutrient of [...NUTRIENTS, 'potassium'] as const)
        recorder.add(`Field.${name}.${nutrient}`, 'kg/ha', day, delivery[`${nutrient}Kg`] / area);
      for (const nutrient of NUTRIENTS)
        recorder.add(`Field.${name}.${nutrient}_shortfall`, 'kg/ha', day, shortfall[`${nutrient}Kg`] / area);
    }

    for (const type of MANURE_TYPES.filter((each) => farm.pens.some(({ manure = 'liquid' }) => manure === each))) {
      const contents = stores.contents(type);
      recorder.add(`Manure.${type}_store.mass`, 't', day, contents.massKg / 1000);
      for (const nutrient of NUTRIENTS)
        recorder.add(`Manure.${type}_store.${nutrient}`, 'kg', day, contents[`${nutrient}Kg`]);
    }
  }

  excrete(store: ManureType, excreta: Excreta): void {
    this.inBarns.push({ store, manure: excreta.manure });
    for (const nutrient of NUTRIENTS)
      for (const part of ['fed', 'in_milk', 'retained'] as const)
        this.totals[nutrient][part] += excreta[nutrient][part];
  }

  /** All that was fed is in milk, retained, in the barns, stored or applied. */
  finish(day: number): void {
    const inBarns = this.emptyBarns();
    const stored = MANURE_TYPES.map((type) => this.stores.contents(type)).reduce(addManure);
    for (const nutrient of NUTRIENTS) {
      const key = `${nutrient}Kg` as const;
      const parts = {
        ...this.totals[nutrient],
        in_barns: inBarns[key],
        stored: stored[key],
        applied: this.applied[key],
      };
      for (const [part, kg] of Object.entries(parts))
        this.recorder.add(`Manure.balance.${nutrient}.${part}`, 'kg', day, kg);
    }
  }

  private emptyBarns(): Manure {
    const all = this.inBarns.reduce((sum, { manure }) => addManure(sum, manure), NO_MANURE);
    this.inBarns = [];
    return all;
  }
}
