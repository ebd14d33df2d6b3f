import { Command, Option } from 'commander';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type { LactationSettings } from '../../dairy/lactation/settings.js';
import { formatCount, plural } from '../../numeric/format.js';
import { inert } from '../../report/inert.js';
import { EXIT } from '../../report/report.js';
import { nonNegativeNumber, numberList, positiveInteger, textList } from '../option-values.js';
import { jsonOption, printProblems, printProgress, printResult, type JsonFlag } from '../output.js';

interface Flags
  extends JsonFlag, Pick<LactationSettings, 'models' | 'animals' | 'knots' | 'alpha' | 'ensemble' | 'compat'> {
  out: string;
  settings?: string;
  timeUnit?: LactationSettings['time_unit'];
  idColumn?: string;
  timeColumn?: string;
  yieldColumn?: string;
  figures?: boolean;
  threads?: number;
}

const MOST_LISTED = 10;

const defined = <T extends object>(values: T): Partial<T> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;

export function fitCommand(): Command {
  return new Command('fit')
    .description("fit lactation curves to a herd's milk records")
    .argument('<records>', 'a CSV file with an animal, a time in milk and a yield on each row')
    .option('--out <folder>', 'where the tables and figures go', 'lactation-curves')
    .option(
      '--models <names>',
      'model names, or emotions, lactcurvemodels or all (default: the 47 of emotions)',
      textList,
    )
    .option('--animals <ids>', 'only these animals', textList)
    .addOption(
      new Option('--time-unit <unit>', 'what the time column counts').choices(['day', 'week', 'fortnight', 'month']),
    )
    .option('--id-column <name>')
    .option('--time-column <name>')
    .option('--yield-column <name>')
    .option('--knots <times>', 'the knots of cubsplindef', numberList)
    .option('--alpha <n>', 'how sharply a worse criterion lowers a weight, from 0 to 1', nonNegativeNumber)
    .option('--ensemble <scheme>', "the ensemble that serves as an animal's curve (default: AIC)")
    .addOption(new Option('--compat <package>', "follow that package's conventions").choices(['emotions']))
    .option('--settings <file>', 'a JSON file with any of these, and with starts and milk-loss settings')
    .option('--figures', "draw each animal's figures also in a large herd")
    .option('--no-figures', 'draw nothing')
    .option('--threads <n>', 'how many animals are fitted at once', positiveInteger)
    .addOption(jsonOption())
    .action(runFit);
}

/**
 * Each fitting thread compiles the solver anew, which for 100 animals is a third of the work. Deep inlining does not
 * pay in so short a run, nor does compiling in the background where every core is busy.
 */
function spareTheCompiler(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  if (availableParallelism() <= 4) setFlagsFromString('--no-concurrent-recompilation');
}

async function runFit(records: string, flags: Flags): Promise<void> {
  const { fitHerd, readFitSettings } = await import('../../dairy/lactation/output/fit-herd.js');
  spareTheCompiler();
  const { models, animals, knots, alpha, ensemble, compat, timeUnit, figures, threads, out } = flags;
  const { settings, placeOf } = readFitSettings(flags.settings);
  const columns = {
    ...settings.columns,
    ...defined({ id: flags.idColumn, time: flags.timeColumn, yield: flags.yieldColumn }),
  };
  const onProgress = (done: number, total: number) => {
    if (Math.floor((10 * done) / total) > Math.floor((10 * (done - 1)) / total))
      printProgress(`Fitted ${formatCount(done)} of ${plural(total, 'animal')}`);
  };
  const given = {
    ...settings,
    columns,
    ...defined({ models, animals, knots, alpha, ensemble, compat, time_unit: timeUnit }),
  };
  const result = await fitHerd(records, out, given, { figures, threads, onProgress, placeOf });

  printProblems('warning', result.warnings);
  printResult(flags, result, () => {
    const { converged, failed } = result.fits;
    const remarks = result.animals.flatMap(({ id, skipped, notes }) =>
      [...(skipped ? [`skipped, since ${skipped}`] : []), ...notes].map((remark) => `  ${inert(id)}: ${remark}`),
    );
    return [
      `${formatCount(converged)} of ${plural(converged + failed, 'fit')} converged, for ${plural(result.animals.length, 'animal')}.`,
      ...remarks.slice(0, MOST_LISTED),
      ...(remarks.length > MOST_LISTED
        ? [`  …and ${formatCount(remarks.length - MOST_LISTED)} more, in animals.csv`]
        : []),
      `Start with ${out}/animals.csv. ${out}/fits.csv has every fit${failed ? ', and the reason for each failure' : ''}.`,
    ].join('\n');
  });
  if (result.fits.converged === 0) process.exitCode = EXIT.noVerdict;
}
