import { parseNumber } from '../../files/csv/numbers.js';
import { findColumn } from '../../files/csv/table.js';
import { suggestChoice } from '../../files/did-you-mean.js';
import { throwIfAny, type Problem } from '../../files/problems.js';
import { readInputTable } from '../../formats/text/input-table.js';

const FEED_TYPES = ['forage', 'concentrate', 'mineral', 'other'] as const;

/** A feed, under the names of NRC's tables. Amounts and prices are of dry matter. */
export interface Feed {
  id: string;
  name: string;
  type: (typeof FEED_TYPES)[number];
  is_fat: boolean;
  is_wet_forage: boolean;
  /** Percent of dry matter: crude protein, fat, neutral detergent fibre, total digestible nutrients, minerals. */
  CP: number;
  EE: number;
  NDF: number;
  TDN: number;
  Ca: number;
  P: number;
  K: number;
  /** Digestible energy, Mcal/kg. */
  DE: number;
  /** Percent of crude protein that the rumen degrades at once, and at the rate `Kd` (percent an hour). */
  N_A: number;
  N_B: number;
  Kd: number;
  /** Percent of undegraded protein that is digested. */
  dRUP: number;
  /** Percent of fresh weight. NaN if it is not known. */
  DM: number;
  price: number;
  min_kg: number;
  max_kg: number;
}

/** The highest value of each numeric column, and the default of one that may be left out. */
const NUMBERS: Record<string, readonly [most: number, fallback?: number]> = {
  ...Object.fromEntries(['EE', 'NDF', 'Ca', 'P', 'N_A', 'N_B', 'dRUP'].map((name) => [name, [100]])),
  // Urea counts as 281 % protein, and fat as up to 225 % digestible nutrients.
  CP: [300],
  TDN: [230],
  DE: [10],
  Kd: [1000],
  price: [Infinity],
  K: [100, 0],
  DM: [100, NaN],
  min_kg: [100, 0],
  max_kg: [Infinity, 100],
};

export function readFeeds(path: string): Feed[] {
  const table = readInputTable(path);
  const { file } = table;
  const needed = ['id', 'type', ...Object.keys(NUMBERS).filter((name) => NUMBERS[name]!.length === 1)];
  throwIfAny(
    needed
      .filter((name) => findColumn(table, name) < 0)
      .map((name) => ({ file, line: 1, message: `The column "${name}" is missing.`, remedy: 'Add it.' })),
  );

  const problems: Problem[] = table.rows.length
    ? []
    : [{ file, message: 'The file lists no feeds.', remedy: 'Give a row for each.' }];
  const seen = new Set<string>();
  const feeds = table.rows.map((cells, row) => {
    const cell = (name: string) => cells[findColumn(table, name)] ?? '';
    const complain = (key: string, remedy: string) =>
      problems.push({ file, line: table.lines[row], key, message: `Found "${cell(key)}".`, remedy });
    const numbers = Object.entries(NUMBERS).map(([name, [most, fallback]]) => {
      const value = parseNumber(cell(name));
      if (Number.isNaN(value) && fallback !== undefined) return [name, fallback];
      if (value === undefined || !(value >= 0 && value <= most && value < Infinity))
        complain(name, most < Infinity ? `Give a number from 0 to ${most}.` : 'Give a number, 0 or more.');
      return [name, value];
    });
    const flag = (name: string) => {
      if (!/^(true|false|yes|no|1|0|)$/i.test(cell(name))) complain(name, 'Give true or false.');
      return /^(true|yes|1)$/i.test(cell(name));
    };
    const [id, type] = [cell('id'), cell('type').toLowerCase()];
    const feed = {
      id,
      name: cell('name') || id,
      type,
      is_fat: flag('is_fat'),
      is_wet_forage: flag('is_wet_forage'),
      ...Object.fromEntries(numbers),
    } as Feed;
    if (!FEED_TYPES.includes(feed.type)) complain('type', suggestChoice(type, FEED_TYPES));
    if (id === '' || seen.has(id)) complain('id', 'Give each feed an id of its own.');
    if (feed.min_kg > feed.max_kg) complain('min_kg', 'It may not be above "max_kg".');
    seen.add(id);
    return feed;
  });
  throwIfAny(problems);
  return feeds;
}
