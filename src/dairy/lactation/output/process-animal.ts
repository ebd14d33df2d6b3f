import { join } from 'node:path';
import { drawFigure } from '../../../charts/draw.js';
import type { Figure } from '../../../charts/figure.js';
import { csvCell, csvLine } from '../../../files/csv/format.js';
import { keyAlone } from '../../../files/json/place.js';
import { writeFile } from '../../../files/write.js';
import { deviationsOf } from '../analysis/deviations.js';
import { rowsInTime } from '../analysis/metrics.js';
import { curvesOf } from '../animal.js';
import type { Animal } from '../records.js';
import { chosenModels, type LactationSettings } from '../settings.js';
import { animalFigures } from './animal-figures.js';
import { rankingOf, type AnimalSummary } from './summary.js';
import { animalTables, deviationTables, ensembleTables, fitsTable, type Table } from './tables.js';

export interface AnimalTask {
  animal: Animal;
  settings: LactationSettings;
  /** The animal's own folder. */
  folder: string;
  drawsFigures: boolean;
}

/** No model has more parameters than this, unless it is a spline with more knots than the usual five. */
const MOST_PARAMETERS = 7;

export async function writeFigures(folder: string, figures: Record<string, Figure>): Promise<void> {
  for (const [name, figure] of Object.entries(figures))
    writeFile(join(folder, `${name}.png`), await drawFigure(figure));
}

/** Fits one animal and writes its folder. */
export async function processAnimal({ animal, settings, folder, drawsFigures }: AnimalTask): Promise<AnimalSummary> {
  const { ensemble = 'AIC', time_unit: unit, knots = [] } = settings;
  const models = chosenModels(settings, keyAlone);
  const result = curvesOf(animal, models, settings);
  const summary: AnimalSummary = {
    id: animal.id,
    records: animal.t.length,
    notes: animal.notes,
    models: [],
    lines: {},
  };
  const idCell = `${csvCell(animal.id)},`;
  function add(tables: Record<string, Table>, isOwnToo = false): void {
    for (const [name, { columns, rows }] of Object.entries(tables)) {
      const [header, lines] = [csvLine(columns), rows.map(csvLine)];
      if (isOwnToo) writeFile(join(folder, `${name}.csv`), header + lines.join(''));
      summary.lines[name] = {
        header: `ID,${header}`,
        body: Buffer.from(lines.length ? idCell + lines.join(idCell) : ''),
      };
    }
  }

  add({ fits: fitsTable(result, models) });
  if ('skipped' in result) return { ...summary, skipped: result.skipped };
  add(animalTables(result, models, Math.max(MOST_PARAMETERS, knots.length + 2)), true);
  add(ensembleTables(result));
  const deviations = unit && deviationsOf(result, settings);
  if (deviations) add(deviationTables(deviations));
  if (drawsFigures) await writeFigures(folder, animalFigures(result, ensemble, unit, deviations?.episodes ?? []));

  const ranks = result.ranks[rankingOf(ensemble)];
  const best = result.curves[ranks.indexOf(1)]!;
  const rows = rowsInTime(animal.t);
  return {
    ...summary,
    models: result.curves.map(({ model, metrics: { R_squared, RMSE } }, index) => ({
      name: model.name,
      R_squared,
      RMSE,
      rank: ranks[index]!,
    })),
    best: { name: best.model.name, t: rows.map((row) => animal.t[row]!), fitted: rows.map((row) => best.fitted[row]!) },
    yields: result.yields,
    resilience: deviations?.resilience,
  };
}
