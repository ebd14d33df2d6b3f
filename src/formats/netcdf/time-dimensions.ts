import { timeKindOf } from '../../results/axes.js';
import { coordinateName, dimensionsOf } from '../../results/grid.js';
import type { Dimension, Pool, Table } from '../../results/pool.js';
import { textAttribute, type Attributes } from './stored.js';
import { countsTime } from './time.js';

/** Marks the time of each variable that has one. Those along the same time alone become the columns of a table. */
export function markTime(pool: Pool, attributesOf: (name: string) => Attributes): void {
  const tables = new Map<string, Table>();
  for (const [name, variable] of pool) {
    const dimensions = dimensionsOf(variable);
    const coordinates = dimensions.map((dimension) => coordinateName(name, dimension, pool));
    const declared = coordinates.findIndex((own) => own !== undefined && declaresTime(attributesOf(own)));
    const place = declared < 0 ? dimensions.findIndex(soundsLikeTime) : declared;
    const time = dimensions[place];
    if (!time) continue;
    variable.metadata = { ...variable.metadata, dimensions: dimensions.with(place, { ...time, is_time: true }) };
    const own = coordinates[place];
    if (dimensions.length > 1 || own === undefined) continue;
    if (!tables.has(own)) tables.set(own, { time: { name: time.name, values: pool.get(own)!.values } });
    variable.table = tables.get(own);
  }
}

const declaresTime = (attributes: Attributes): boolean =>
  countsTime(textAttribute(attributes, 'units')) ||
  textAttribute(attributes, 'axis') === 'T' ||
  textAttribute(attributes, 'standard_name') === 'time';

const soundsLikeTime = ({ name }: Dimension): boolean => timeKindOf(name) !== undefined;
