import { suggestChoice } from '../../files/did-you-mean.js';
import { keyAlone } from '../../files/json/place.js';
import { ownMember } from '../../files/json/value.js';
import { throwIfAny, type Problem } from '../../files/problems.js';
import { linearSolver } from '../../numeric/linear-program.js';
import { withDefaults, type NonNegative, type Percent, type RationAnimal } from './animal.js';
import { constraintsOf, isViolated, type Constraint, type Demand } from './constraints.js';
import type { Feed } from './feeds.js';
import { leastCost } from './least-cost.js';
import { requirementsOf, type Requirements } from './requirements.js';
import { supplyOf, totalOf, type Supply } from './supply.js';

export interface RationOptions {
  /** The ids of the feeds that may be used. The default is all. */
  use?: (string | number)[];
  /** By feed id: the least and the most kg, in place of those in the feeds file. */
  bounds?: Record<string, [NonNegative, NonNegative]>;
  /** By feed id: its percentage of a recipe that the ration must stay near. */
  recipe?: Record<string, Percent>;
  /**
   * How near, as a share of each feed's amount.
   * @minimum 0
   * @maximum 1
   * @default 0.1
   */
  recipe_tolerance?: number;
  /**
   * Whether maintenance, pregnancy and growth must share the energy, in a pen that does not lactate.
   * @default true
   */
  energy_shared?: boolean;
  /** A least supply of absorbed phosphorus, where it is above NRC's. */
  phosphorus_floor_g?: NonNegative;
  /**
   * How far a lactating pen's milk may be lowered to find a ration.
   * @minimum 0
   * @maximum 100
   * @default 15
   */
  max_milk_reduction_kg?: number;
  /**
   * How often to try, retries included. By default there is no limit.
   * @asType integer
   * @minimum 1
   */
  max_attempts?: number;
  /** By feed id: the kg of the ration before. The search starts there, and falls back on it. */
  previous?: Record<string, NonNegative>;
}

export interface FailedAttempt {
  attempt: number;
  kg: Record<string, number>;
  requirements: Requirements;
  violated: string[];
}

/** For one animal and one day. */
export interface Ration {
  /** Where no ration meets the demand, the `previous` one or the `recipe` is fed. With neither, it is `infeasible`. */
  status: 'optimal' | 'previous' | 'recipe' | 'infeasible';
  /** Of dry matter, by feed id. For an infeasible problem, the ration that comes nearest. */
  kg: Record<string, number>;
  cost: number;
  milk_reduction_kg: number;
  requirements: Requirements;
  supply: Supply;
  constraints: Constraint[];
  violated: string[];
  failed_attempts: FailedAttempt[];
}

const MILK_STEP_KG = 0.25;
const LEAST_MILK_KG = 15;
const INTAKE_STEP = 1.1;
const MENDED_BY_MORE_FEED = /^(energy_|protein_min|calcium|phosphorus|intake_min)/;

/** The least-cost ration of a pen, with RuFaS's rules for trying again. */
export async function formulateRation(
  animals: readonly RationAnimal[],
  library: readonly Feed[],
  options: RationOptions = {},
  placeOf = keyAlone,
): Promise<Ration> {
  throwIfAny(optionProblems(library, options).map(({ path, ...problem }) => ({ ...placeOf(path), ...problem })));
  const {
    recipe,
    recipe_tolerance: tolerance = 0.1,
    max_milk_reduction_kg: mostReduction = 15,
    max_attempts: mostAttempts = Infinity,
  } = options;
  const feeds = usableFeeds(library, options);
  const amounts = (byId: Record<string, number>) => feeds.map(({ id }) => ownMember(byId, id) ?? 0);
  const previous = options.previous && amounts(options.previous);
  const solve = await linearSolver();

  const pen = animals.map(withDefaults);
  const isLactating = pen.every(({ kind }) => kind === 'lactating');
  const lowered = (reduction: number) =>
    pen.map((animal) => ({ ...animal, milk_kg: Math.max(0, animal.milk_kg - reduction) }));
  const first = requirementsOf(pen);
  const failures: FailedAttempt[] = [];
  const demandAt = (reduction: number, intakeFactor: number): Demand => ({
    needs: requirementsOf(lowered(reduction)),
    ceilings: { protein_g: first.protein_g, intake_kg: first.intake_kg * intakeFactor },
    isLactating,
    sharesEnergy: options.energy_shared ?? true,
    phosphorusFloorG: options.phosphorus_floor_g ?? 0,
  });

  let [reduction, intakeFactor] = [0, 1];
  let asked: Ration | undefined;
  for (;;) {
    const demand = demandAt(reduction, intakeFactor);
    const allowed = recipe ? nearRecipe(feeds, amounts(recipe), tolerance, demand.ceilings.intake_kg) : feeds;
    const ration = {
      ...assess(feeds, leastCost(allowed, demand, solve, previous), demand),
      milk_reduction_kg: reduction,
      failed_attempts: failures,
    };
    if (ration.violated.length === 0) return { status: 'optimal', ...ration };
    asked ??= { status: 'infeasible', ...ration };
    failures.push({
      attempt: failures.length + 1,
      kg: ration.kg,
      requirements: demand.needs,
      violated: ration.violated,
    });
    if (!isLactating || failures.length >= mostAttempts) break;

    const meanMilk = lowered(reduction).reduce((sum, { milk_kg }) => sum + milk_kg, 0) / pen.length;
    const mayEatMore =
      recipe &&
      Math.abs(intakeFactor - 1) < 0.3 - tolerance &&
      ration.violated.some((name) => MENDED_BY_MORE_FEED.test(name));
    if (mayEatMore) intakeFactor *= INTAKE_STEP;
    else if (meanMilk >= LEAST_MILK_KG && reduction + MILK_STEP_KG <= mostReduction) reduction += MILK_STEP_KG;
    else if (recipe) break;
    else return asked;
  }

  const fallback = (status: Ration['status'], kg: number[], lessMilk: number): Ration => ({
    status,
    ...assess(feeds, kg, demandAt(lessMilk, 1)),
    milk_reduction_kg: lessMilk,
    failed_attempts: failures,
  });
  if (recipe && (isLactating || !previous))
    return fallback(
      'recipe',
      amounts(recipe).map((percent) => (percent / 100) * demandAt(reduction, 1).needs.intake_kg),
      reduction,
    );
  return previous ? fallback('previous', previous, 0) : asked;
}

function assess(
  feeds: readonly Feed[],
  kg: readonly number[],
  demand: Demand,
): Omit<Ration, 'status' | 'milk_reduction_kg' | 'failed_attempts'> {
  const supply = supplyOf(feeds, kg, demand.needs.weight_kg);
  const constraints = constraintsOf(supply, demand);
  return {
    kg: Object.fromEntries(feeds.map(({ id }, index) => [id, Number(kg[index]!.toFixed(6))])),
    cost: totalOf(feeds, kg, ({ price }) => price),
    requirements: demand.needs,
    supply,
    constraints,
    violated: constraints.filter(isViolated).map(({ name }) => name),
  };
}

function usableFeeds(library: readonly Feed[], { use, bounds = {} }: RationOptions): Feed[] {
  return library
    .filter(({ id }) => use?.map(String).includes(id) ?? true)
    .map((feed) => {
      const [min_kg, max_kg] = ownMember(bounds, feed.id) ?? [feed.min_kg, feed.max_kg];
      return { ...feed, min_kg, max_kg };
    });
}

/** Where the recipe lies outside a feed's own bounds, those win. */
function nearRecipe(
  feeds: readonly Feed[],
  percentages: readonly number[],
  tolerance: number,
  intakeKg: number,
): Feed[] {
  return feeds.map((feed, index) => {
    const within = (side: number) =>
      Math.min(
        feed.max_kg,
        Math.max(feed.min_kg, INTAKE_STEP * intakeKg * (percentages[index]! / 100) * (1 + side * tolerance)),
      );
    return { ...feed, min_kg: within(-1), max_kg: within(1) };
  });
}

function optionProblems(
  library: readonly Feed[],
  { use, bounds = {}, recipe, previous = {} }: RationOptions,
): (Problem & { path: string[] })[] {
  const ids = library.map(({ id }) => id);
  const named = {
    use: use?.map(String) ?? [],
    bounds: Object.keys(bounds),
    recipe: Object.keys(recipe ?? {}),
    previous: Object.keys(previous),
  };
  const unknown = Object.entries(named).flatMap(([key, own]) =>
    own
      .filter((id) => !ids.includes(id))
      .map((id) => ({ path: [key], message: `There is no feed "${id}".`, remedy: suggestChoice(id, ids) })),
  );
  const crossed = Object.entries(bounds)
    .filter(([, [least, most]]) => least > most)
    .map(([id]) => ({ path: ['bounds', id], message: 'The least is above the most.', remedy: 'Swap them.' }));
  const total = Object.entries(recipe ?? {}).reduce(
    (sum, [id, percent]) => sum + (!use || named.use.includes(id) ? percent : 0),
    0,
  );
  return [
    ...unknown,
    ...crossed,
    ...(use?.length === 0
      ? [{ path: ['use'], message: 'It lists no feed.', remedy: 'List some, or leave it out.' }]
      : []),
    ...(recipe && Math.abs(total - 100) > 0.5
      ? [
          {
            path: ['recipe'],
            message: `The feeds that may be used make up ${total} % of it.`,
            remedy: 'They must make up 100.',
          },
        ]
      : []),
  ];
}
