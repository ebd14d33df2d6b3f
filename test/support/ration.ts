// A model that is quick to run and has nothing to chart: it feeds hay, or the supplement once that is switched on.
import { filterFile } from './model.js';

const MODEL = `feed=hay
if [ "$(cat $1/switch)" = on ]; then feed=$(cat $1/supplement); fi
mkdir -p out
echo '{"Animal.feed": {"values": ["'$feed'"]}}' > out/results.json
echo simulated
`;

export const CHANGE = { 'src/switch': 'on' };

/** It leaves the results of main alone, and changes those of a branch that has `CHANGE`. */
export const QUIET_CHANGE = { 'src/supplement': 'soy' };

export const scenarioOf = (source = 'src', expected = 'animal') => ({
  run: `sh model.sh ${source}`,
  results: 'out/results.json',
  domains: [{ domain: 'Animal', expected_results_path: `expected/${expected}.json` }],
});

export const rationFiles = (source?: string) => ({
  'driftgate.json': { scenarios: { farm: scenarioOf(source) } },
  'model.sh': MODEL,
  'src/switch': 'off',
  'src/supplement': 'maize',
  'expected/animal.json': filterFile('Animal', { 'Animal.feed': ['hay'] }),
});
