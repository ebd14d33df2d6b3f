import { Command } from 'commander';
import { plural } from '../../numeric/format.js';
import { flagsOf } from '../../config/project.js';
import { inert } from '../../report/inert.js';
import { positiveInteger, repeatable } from '../option-values.js';
import { colours, jsonOption, printResult, type JsonFlag } from '../output.js';
import { toStandardError, withProjectOptions, type ProjectFlags } from '../project-options.js';
import { OUT_OPTION } from './verdicts.js';

const DOMAIN_OPTION = [
  '--domain <name>',
  'only this domain, as Animal or freestall/Animal; may be repeated',
  repeatable,
] as const;

type DomainFlags = ProjectFlags & { domain?: string[] };

export function updateCommand(): Command {
  return withProjectOptions(
    new Command('update').description('run the model and record its results as the expected ones, for review'),
  )
    .option(...DOMAIN_OPTION)
    .option('--variable <pattern>', 'only the variables that match; may be repeated', repeatable)
    .option('--force', 'also rewrite what passes')
    .option(...OUT_OPTION)
    .action(async (flags: DomainFlags & { variable?: string[]; force?: boolean; out: string }) => {
      const { update } = await import('../../pipeline/update.js');
      const { commandFor } = await import('../../report/outline.js');
      const { renderUpdate } = await import('../../report/terminal.js');
      const result = await update({ ...flags, ...toStandardError, domains: flags.domain, variables: flags.variable });
      printResult(flags, result, () =>
        renderUpdate(result, colours, commandFor({ options: flagsOf(flags) }, 'approve')),
      );
    });
}

export function approveCommand(): Command {
  return withProjectOptions(
    new Command('approve').description('take the warning line out of expected results that you have reviewed'),
  )
    .option(...DOMAIN_OPTION)
    .action(async (flags: DomainFlags) => {
      const { approve } = await import('../../pipeline/approve.js');
      const approved = approve({ ...flags, domains: flags.domain });
      printResult(
        flags,
        { approved },
        () => approved.map((file) => `Approved ${file}`).join('\n') || 'Nothing is awaiting review.',
      );
    });
}

export function applyCommand(): Command {
  return new Command('apply')
    .description('apply a saved patch to expected results, for review')
    .argument('<patch>')
    .argument('<file>')
    .addOption(jsonOption())
    .action(async (patch: string, file: string, flags: JsonFlag) => {
      const { apply } = await import('../../baseline/apply.js');
      const applied = apply(patch, file);
      const caveat = applied.is_verified
        ? ''
        : ' The patch does not say what file it was made for, so that could not be checked.';
      const done = `Applied ${plural(applied.operations, 'operation')} to ${applied.file}.${caveat}\nReview the file, then take out its warning line with:\n  driftgate approve`;
      printResult(flags, applied, () => (applied.operations > 0 ? done : 'The patch is empty, so nothing changed.'));
    });
}

export function calibrateCommand(): Command {
  return withProjectOptions(
    new Command('calibrate').description('run the model several times, and propose rules for its noise'),
  )
    .option('--runs <n>', 'how many times; with --seeds, each seed is one run', positiveInteger, 5)
    .option(...DOMAIN_OPTION)
    .action(async (flags: DomainFlags & { runs: number }) => {
      const { calibrate } = await import('../../pipeline/calibrate/calibrate.js');
      const result = await calibrate({ ...flags, ...toStandardError, domains: flags.domain });
      printResult(flags, result, () => {
        if (result.is_deterministic)
          return `The model is deterministic: ${result.runs} runs gave the very same results. It needs no rules for noise.`;
        const lines = result.domains.flatMap(({ scenario, name, variables, varying, rules }) => [
          `${colours.bold(inert(`${scenario}/${name}`))}: ${varying} of ${plural(variables, 'variable')} vary over ${result.runs} runs${rules.length ? '. These rules would have passed:' : ', and none beyond tolerance.'}`,
          ...(rules.length
            ? ['  "rules": [', rules.map((rule) => `    ${JSON.stringify(rule)}`).join(',\n'), '  ]']
            : []),
        ]);
        return [
          ...lines,
          '',
          'Tolerances are twice the largest difference seen. Fixing the random seed, where you can, keeps the check sharper.',
        ].join('\n');
      });
    });
}
