// Seeded pairs of results files, laid out as RuFaS writes them: the expected on one line, the actual indented.
import { randomLcg } from 'd3-random';
import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What each case multiplies the measured values of a row by. */
export const CHANGES = {
  same: () => 1,
  /** @param {number} row @param {number} rows */
  few: (row, rows) => (row % Math.floor(rows / 100) === 17 ? 1.01 : 1),
  noise: () => 1 + 1e-12,
  all: () => 1.02,
};

/** @typedef {(row: number, rows: number) => number} Change */
/** @typedef {Generator<[name: string, days: Iterable<unknown[]>]>} Variables */

const DAYS = 365;

/**
 * One variable with a record for each cow and day. At scale 1, the expected file has 92 MB.
 * @param {Change} change @param {number} scale
 * @returns {Variables}
 */
function* records(change, scale) {
  const random = randomLcg(0.25);
  const cows = Array.from({ length: 1030 * scale }, () => ({ calved: random() * 305, size: 14 + 9 * random() }));
  function* days() {
    for (let day = 0; day < DAYS; day++) {
      yield cows.map(({ calved, size }, cow) => {
        const inMilk = 1 + (Math.floor(calved + day) % 305);
        const usual = size * inMilk ** 0.24 * Math.exp(-0.0034 * inMilk) + 3 * random();
        const milk = usual * change(day * cows.length + cow, DAYS * cows.length);
        return {
          cow_id: 10_000 + cow,
          pen_id: cow % 8,
          is_milking: true,
          days_in_milk: inMilk,
          estimated_daily_milk_produced: milk,
          milk_protein: 0.033 * milk,
          milk_fat: 0.041 * milk,
          milk_lactose: 0.048 * milk,
          parity: 1 + (cow % 3),
          simulation_day: day,
        };
      });
    }
  }
  yield ['Animal.milk_records', days()];
}

/**
 * 20,000 daily series, at scale 1.
 * @param {Change} change @param {number} scale
 * @returns {Variables}
 */
function* series(change, scale) {
  const random = randomLcg(0.5);
  const count = 20_000 * scale;
  for (let index = 0; index < count; index++) {
    const level = 1 + 500 * random();
    const valueOn = (/** @type {number} */ day) =>
      level * (2 + Math.sin(day / 58) + random() / 5) * change(index * DAYS + day, count * DAYS);
    yield [`Animal.pen_${index % 100}.series_${index}`, [Array.from({ length: DAYS }, (_, day) => valueOn(day))]];
  }
}

export const SHAPES = { records, series };

/** @param {string} path @param {Variables} variables @param {boolean} isExpected */
function writeResults(path, variables, isExpected) {
  const file = openSync(path, 'w');
  const write = (/** @type {string} */ text) => writeFileSync(file, text);
  write(`${isExpected ? '{"name":"animal","filters":["Animal.*"],"expected_results":' : ''}{"DISCLAIMER":"Made up."`);
  for (const [name, days] of variables) {
    let lead = `,"${name}":{"values":[`;
    for (const values of days) {
      const text = isExpected ? JSON.stringify(values) : JSON.stringify(values, null, 2).replaceAll('\n', '\n    ');
      write(lead + text.slice(1, -1).trimEnd());
      lead = ',';
    }
    write(']}');
  }
  write(isExpected ? '}}' : '}');
  closeSync(file);
}

/**
 * @param {string} folder @param {keyof SHAPES} shape @param {keyof CHANGES} change
 * @returns {[expected: string, actual: string]}
 */
export function writePair(folder, shape, change, scale = 1) {
  mkdirSync(folder, { recursive: true });
  const [expected, actual] = [join(folder, 'expected.json'), join(folder, 'actual.json')];
  writeResults(expected, SHAPES[shape](CHANGES.same, scale), true);
  writeResults(actual, SHAPES[shape](CHANGES[change], scale), false);
  return [expected, actual];
}
