import { parseNumber } from '../../files/csv/numbers.js';
import { findColumn, type CsvTable } from '../../files/csv/table.js';
import { suggestChoice } from '../../files/did-you-mean.js';
import { DriftgateError, throwIfAny, type Problem } from '../../files/problems.js';
import { readInputTable } from '../../formats/text/input-table.js';
import { plural } from '../../numeric/format.js';

export type TimeUnit = 'day' | 'week' | 'fortnight' | 'month';

export const DAYS_PER_UNIT: Record<TimeUnit, number> = { day: 1, week: 7, fortnight: 14, month: 30.5 };

/** The headings of a records file, where they are not the usual ones. */
export interface ColumnNames {
  id?: string;
  time?: string;
  yield?: string;
}

/** One lactation's usable records, in the order of the file. */
export interface Animal {
  id: string;
  t: Float64Array;
  y: Float64Array;
  parity?: number;
  /** What was left out, and why, as clauses. */
  notes: string[];
}

const USUAL_NAMES = {
  id: ['ID', 'animal_id', 'cow_id', 'animal', 'cow', 'ewe'],
  time: ['DIM', 'days_in_milk', 'day', 'days', 'fortnight', 'week'],
  yield: ['DMY', 'milk_yield', 'milk_kg', 'yield', 'milk', 'MY'],
};

/** A herd whose times all end by this could as well be counted in weeks or fortnights as in days. */
const LAST_DOUBTFUL_TIME = 52;
const LATEST_TIME = 5000;
const MOST_PROBLEMS = 20;

export function readMilkRecords(path: string, names: ColumnNames = {}, warnings?: Problem[]): Animal[] {
  const table = readInputTable(path, warnings);
  const [idColumn, timeColumn, yieldColumn] = (['id', 'time', 'yield'] as const).map((role) =>
    columnFor(table, role, names[role]),
  ) as [number, number, number];
  const parityColumn = findColumn(table, 'parity', 'lactation_number');
  warnings?.push(...otherUnit(table, yieldColumn));
  const problems: Problem[] = [];
  const animals = new Map<string, { records: MilkRecord[]; parity?: number }>();

  for (const [row, cells] of table.rows.entries()) {
    const complain = (column: number, message: string, remedy: string) => {
      if (problems.length < MOST_PROBLEMS)
        problems.push({ file: table.file, line: table.lines[row], key: table.columns[column], message, remedy });
    };
    const numberIn = (column: number) => {
      const value = parseNumber(cells[column]!);
      if (value === undefined || Math.abs(value) === Infinity)
        complain(column, `Found "${cells[column]!}".`, 'Give a number, or leave the cell empty.');
      return value ?? NaN;
    };
    const [id, t, y] = [cells[idColumn]!, numberIn(timeColumn), numberIn(yieldColumn)];
    if (id === '') complain(idColumn, 'The record names no animal.', 'Fill it in, or remove the row.');
    if (t > LATEST_TIME)
      complain(timeColumn, `Found ${t}, which is no time in milk.`, 'Count from calving, not by the calendar.');
    if (!animals.has(id)) animals.set(id, { records: [], parity: parseNumber(cells[parityColumn] ?? '') });
    animals.get(id)!.records.push({ t, y });
  }
  if (animals.size === 0)
    problems.push({
      file: table.file,
      message: 'The file has no records.',
      remedy: 'Give a row for each animal and day.',
    });
  throwIfAny(problems);
  return Array.from(animals, ([id, { records, parity }]) => ({
    ...animalOf(id, records),
    parity: Number.isInteger(parity) ? parity : undefined,
  }));
}

function otherUnit({ file, columns, units }: CsvTable, column: number): Problem[] {
  const unit = units?.[column];
  if (unit === undefined || /^kg\b/i.test(unit)) return [];
  const message = `The yields are in ${unit}, and are not converted.`;
  return [{ file, key: columns[column], message, remedy: 'For the built-in model, give them in kg.' }];
}

interface MilkRecord {
  t: number;
  y: number;
}

/** Most models take ln t or 1/t, and all must see the same records for their criteria to be comparable. */
function flawOf({ t, y }: MilkRecord): string | undefined {
  if (!Number.isFinite(t + y)) return 'with a missing day or yield';
  return t <= 0 ? 'on day 0 or before' : y < 0 ? 'with a negative yield' : undefined;
}

export function animalOf(id: string, records: readonly MilkRecord[]): Animal {
  const flaws = records.flatMap((record) => flawOf(record) ?? []);
  const usable = records.filter((record) => !flawOf(record));
  const notes = Array.from(
    new Set(flaws),
    (flaw) => `left out ${plural(flaws.filter((each) => each === flaw).length, 'record')} ${flaw}`,
  );
  return { id, t: Float64Array.from(usable, ({ t }) => t), y: Float64Array.from(usable, ({ y }) => y), notes };
}

function columnFor(table: CsvTable, role: keyof ColumnNames, given: string | undefined): number {
  const column = findColumn(table, ...(given === undefined ? USUAL_NAMES[role] : [given]));
  if (column >= 0) return column;
  const message =
    given === undefined ? `No column is named ${USUAL_NAMES[role].join(', ')}.` : `There is no column "${given}".`;
  const choice = suggestChoice(given ?? USUAL_NAMES[role][0]!, table.columns);
  throw new DriftgateError({
    file: table.file,
    line: 1,
    message,
    remedy:
      given === undefined ? `Name the ${role} column with --${role}-column, or under "columns". ${choice}` : choice,
  });
}

export const UNIT_IN_DOUBT = `No time is above ${LAST_DOUBTFUL_TIME}, so it is in doubt whether the unit is days, weeks or fortnights.`;

/** Days, unless the times are so small that the unit is in doubt. */
export function evidentUnit(animals: readonly Animal[]): TimeUnit | undefined {
  return animals.some(({ t }) => t.some((time) => time > LAST_DOUBTFUL_TIME)) ? 'day' : undefined;
}
