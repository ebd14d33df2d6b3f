import type { Command } from 'commander';
import type { ProjectOptions } from '../config/project.js';
import type { RunOptions } from '../pipeline/model/runner.js';
import { positiveInteger, positiveNumber, seedList } from './option-values.js';
import { jsonOption, type JsonFlag } from './output.js';

export type ProjectFlags = ProjectOptions & Pick<RunOptions, 'jobs'> & JsonFlag;

/** The flags of every command that reads the configuration. */
export function withProjectOptions(command: Command): Command {
  return command
    .option('--config <file>', 'driftgate.json, or a RuFaS result-paths file (default: "driftgate.json")')
    .option('--run <command>', 'the shell command that runs the model')
    .option('--results <path>', 'the file or folder that the model writes')
    .option('--tasks <file>', 'a RuFaS task file, for its seeds and rename table')
    .option('--seeds <list>', 'run the model once for each seed, such as 1,2,3 or 1-20', seedList)
    .option('--timeout-minutes <n>', 'how long one run of the model may take', positiveNumber)
    .option('--jobs <n>', 'how many runs may go side by side', positiveInteger, 1)
    .addOption(jsonOption());
}

export const toStandardError: RunOptions = { onOutput: (text) => process.stderr.write(text) };
