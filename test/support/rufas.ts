import { readFileSync } from 'node:fs';
import { referencePath } from './reference.js';

export const E2E = 'input/data/end_to_end_testing';
export const CONFIG = `${E2E}/end_to_end_testing_result_paths.json`;
export const TASKS = 'input/data/tasks/end_to_end_testing_task.json';

export const reference = (name: string) => readFileSync(referencePath('rufas-e2e', name), 'utf8');

const SOURCES: Record<string, string> = {
  crop_soil: 'excerpts/e2e_json_crop_soil_filter.json',
  animal: 'excerpts/e2e_json_animal_filter.json',
  manure: 'whole/e2e_json_manure_filter.json',
  feed: 'excerpts/e2e_json_feed_filter.json',
};

/** A repository laid out like RuFaS's, around its real configuration and filter files, whose model reproduces them. */
export function rufasFiles(): Record<string, string> {
  const config = reference('config/result_paths.keyed.json');
  const filterFiles = Array.from(
    config.matchAll(/"(input\/[^"]*e2e_json_(\w+)_filter\.json)"/g),
    ([, path, domain]) => [path, reference(SOURCES[domain])],
  );
  // Cut out as text, so that `1.0` stays `1.0`.
  const pools = Object.values(SOURCES)
    .map(reference)
    .map((text) => `"${JSON.parse(text).name}": ${/"expected_results": ([^]*)\}\s*$/.exec(text)![1]}`);
  return {
    ...Object.fromEntries(filterFiles),
    [CONFIG]: config,
    [TASKS]: reference('config/end_to_end_testing_task.json'),
    [`${E2E}/freestall/e2e_comparison_feed_differences.json`]: reference('config/e2e_comparison_feed_differences.json'),
    'main.py': readFileSync(new URL('rufas-stand-in.py', import.meta.url), 'utf8'),
    'pool.json': `{${pools.join(',')}}`,
  };
}

export const CALVES = 'AnimalModuleReporter.report_animal_population_statistics.population_number_of_calves';
export const withMoreCalves = (pool: string) =>
  pool.replace(`${CALVES}":{"values":[306]}`, `${CALVES}":{"values":[340]}`);
