import { existsSync } from 'node:fs';
import type { ProjectOptions } from './project.js';

export const DEFAULT_CONFIG = 'driftgate.json';

/** Where RuFaS keeps its end-to-end tests, and how it runs them. */
export const RUFAS = {
  config: 'input/data/end_to_end_testing/end_to_end_testing_result_paths.json',
  tasks: 'input/data/tasks/end_to_end_testing_task.json',
  run: 'python main.py -p input/metadata/end_to_end_testing_tm_metadata.json',
  results: 'output/JSONs',
};

/** Where no configuration is named or present and the working directory is RuFaS's, its own settings fill the gaps. */
export function withDefaults(options: ProjectOptions): ProjectOptions {
  if (options.config || existsSync(DEFAULT_CONFIG) || !existsSync(RUFAS.config)) return options;
  const {
    run = RUFAS.run,
    results = RUFAS.results,
    tasks = existsSync(RUFAS.tasks) ? RUFAS.tasks : undefined,
  } = options;
  return { ...options, config: RUFAS.config, run, results, tasks };
}
