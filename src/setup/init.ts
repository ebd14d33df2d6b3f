import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { holdsValues } from '../compare/holds-values.js';
import { exactly } from '../compare/rules.js';
import { DEFAULT_CONFIG, withDefaults } from '../config/defaults.js';
import type { ProjectOptions } from '../config/project.js';
import { displayPath, distinctFileNames } from '../files/paths.js';
import { describeProblem, DriftgateError, throwIfAny, type Problem } from '../files/problems.js';
import { readBytes, readText } from '../files/read.js';
import { shippedUrl } from '../files/shipped.js';
import { temporaryFolder } from '../files/temporary.js';
import { replaceFiles, writeFile, type Content } from '../files/write.js';
import { rufasTimestamp } from '../numeric/dates.js';
import { inert } from '../report/inert.js';
import { unlessEmpty } from '../report/report.js';
import { selectDomain } from '../results/selection.js';
import { isUnaccounted, passOverFor, type Unchecked } from '../results/unchecked.js';
import { RUFAS } from '../rufas/index.js';

import { firstFilterFile } from '../baseline/rewrite.js';
import type { ScenarioSettings, Settings } from '../config/settings.js';
import { poolOf } from '../formats/json/variables.js';
import { tryGit } from '../pipeline/git.js';
import type { Pool } from '../results/pool.js';
import { firstResults } from './first-results.js';
import { installedFrom } from './installed-from.js';
import { proposeDomains, type ProposedDomain } from './propose-domains.js';
import { INSTALL_ACTION, PLACEHOLDER_ACTION, workflowsFor, type WorkflowSettings } from './workflows.js';

export interface InitOptions
  extends Pick<ProjectOptions, 'run' | 'results'>, Pick<WorkflowSettings, 'action' | 'matrix'> {
  example?: 'dairy';
  /** A herd's milk records, for the built-in model. */
  records?: string;
  onOutput: (text: string) => void;
}

export interface Setup {
  kind: 'rufas' | 'model' | 'records' | 'example' | 'existing';
  written: string[];
  /** Workflows that were there already. */
  kept: string[];
  /** Where the workflows that were written find the action. Absent if none was. */
  action?: string;
  /** The file for the steps that install the model. */
  install: string;
  /** What `check` needs beside the defaults. */
  options: ProjectOptions;
}

type Files = [path: string, content: Content][];

/** Sets the working directory up. It overwrites nothing, and writes nothing unless all goes well. */
export async function init(options: InitOptions): Promise<Setup> {
  const kind = kindOf(options);
  if (kind !== 'rufas' && kind !== 'existing') refuseExisting([DEFAULT_CONFIG]);
  const files = await {
    rufas: () => [],
    existing: () => [],
    model: modelFiles,
    records: recordsFiles,
    example: exampleFiles,
  }[kind](options);
  refuseExisting(files.map(([path]) => path));

  const { matrix } = options;
  const action = options.action ?? installedFrom(fileURLToPath(shippedUrl('..'))) ?? PLACEHOLDER_ACTION;
  const given = { run: options.run, results: options.results };
  const { config = DEFAULT_CONFIG, run, results, tasks } = kind === 'rufas' ? withDefaults(given) : {};
  const root = tryGit(['rev-parse', '--show-toplevel']) ?? process.cwd();
  const folder = relative(root, process.cwd()).replaceAll(sep, '/') || undefined;
  const pythonInstall = (run ?? options.run)?.startsWith('python') ? installCommand() : undefined;
  const workflows = Object.entries(
    workflowsFor({ inputs: { config, run, results, tasks }, folder, pythonInstall, action, matrix }),
  ).map(([name, text]): Files[number] => [join(root, '.github', name), text]);
  const kept = workflows.map(([path]) => path).filter((path) => existsSync(path));
  const written = [...files, ...workflows.filter(([path]) => !kept.includes(path))];
  replaceFiles(written);
  const install = join(root, '.github', INSTALL_ACTION);
  return {
    kind,
    written: written.map(([path]) => displayPath(path)),
    kept: kept.map(displayPath),
    action: workflows.some(([path]) => path !== install && !kept.includes(path)) ? action : undefined,
    install: displayPath(install),
    options: kind === 'rufas' ? given : {},
  };
}

function kindOf({ example, records, run, results }: InitOptions): Setup['kind'] {
  if (example) return 'example';
  if (records) return 'records';
  if (existsSync(RUFAS.config) && !existsSync(DEFAULT_CONFIG)) return 'rufas';
  if (results) return 'model';
  if (run)
    throw new DriftgateError({
      message: 'It is not known where the model writes.',
      remedy: 'Name that file or folder with --results.',
    });
  if (existsSync(DEFAULT_CONFIG)) return 'existing';
  const remedy =
    'Give --run "python model.py" --results output.csv for a model of your own, --records milk.csv for milk records, or --example dairy.';
  throw new DriftgateError({
    message: 'This is no RuFaS repository, so Driftgate must be told what to check.',
    remedy,
  });
}

function refuseExisting(paths: readonly string[]): void {
  const remedy = 'Move it away to start afresh. To record new results, run "driftgate update".';
  throwIfAny(
    paths
      .filter((path) => existsSync(path))
      .map((path) => ({
        file: displayPath(path),
        message: 'It is there already, and init overwrites nothing.',
        remedy,
      })),
  );
}

function installCommand(): string {
  return existsSync('requirements.txt')
    ? 'pip install -r requirements.txt'
    : existsSync('pyproject.toml')
      ? 'pip install .'
      : '';
}

const pretty = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const portable = (path: string): string => relative('.', path).replaceAll(sep, '/');

function filterFileOf(header: ProposedDomain, pool: Pool, file: string): Content {
  return firstFilterFile(header, selectDomain(pool, { header, file }), rufasTimestamp(new Date()));
}

function projectFiles(
  scenario: Omit<ScenarioSettings, 'domains'>,
  pool: Pool,
  proposed: readonly ProposedDomain[],
): Files {
  const paths = distinctFileNames(proposed.map(({ name }) => name.toLowerCase())).map(
    (name) => `expected/${name}.json`,
  );
  const domains = proposed.map(({ name }, index) => ({
    domain: name,
    expected_results_path: paths[index]!,
    tolerance: 0.1,
  }));
  const settings: Settings = { unchecked: 'fail', scenarios: { main: { ...scenario, domains } } };
  return [
    [DEFAULT_CONFIG, pretty(settings)],
    ...proposed.map((domain, index): Files[number] => [paths[index]!, filterFileOf(domain, pool, paths[index]!)]),
  ];
}

async function modelFiles({ run, results, onOutput }: InitOptions): Promise<Files> {
  const { pool, leftOut, warnings } = await firstResults(run, results!, onOutput);
  if (!holdsValues(pool, () => exactly)) {
    const message = 'The results hold no values, so there is nothing to record.';
    throw new DriftgateError({ file: results, message, remedy: "See the model's output." });
  }
  const unread = leftOut.filter(isUnaccounted);
  for (const warning of [...warnings, ...unread.map(passedOverWarning)])
    onOutput(`warning: ${inert(describeProblem(warning))}\n`);
  const pass_over = unlessEmpty(
    unread.map((item) =>
      passOverFor(
        item,
        `${item.detail}.`.replace(/^./, (first) => first.toUpperCase()),
      ),
    ),
  );
  return projectFiles({ run, results: portable(results!), pass_over }, pool, proposeDomains([...pool.keys()]));
}

const passedOverWarning = ({ name, detail }: Unchecked): Problem => ({
  file: name,
  message: `This will not be checked: ${detail}.`,
  remedy: `It is listed under "pass_over" in ${DEFAULT_CONFIG}.`,
});

async function dairyResults(farm: string): Promise<Pool> {
  const { runDairyModel } = await import('../dairy/model/run.js');
  return poolOf(await runDairyModel(farm));
}

async function recordsFiles({ records }: InitOptions): Promise<Files> {
  const scratch = temporaryFolder();
  try {
    writeFile(join(scratch.path, 'farm.json'), pretty({ lactation: { records: resolve(records!) } }));
    const pool = await dairyResults(join(scratch.path, 'farm.json'));
    return [
      ['farm.json', pretty({ lactation: { records: portable(records!) } })],
      ...projectFiles({ model: 'dairy' }, pool, proposeDomains([...pool.keys()])),
    ];
  } finally {
    scratch.remove();
  }
}

/** The bundle has the example's inputs. Its expected results are made here, which keeps them out of the bundle. */
async function exampleFiles(): Promise<Files> {
  const source = fileURLToPath(shippedUrl('example-farm'));
  const names = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'));
  const pool = await dairyResults(join(source, 'farm.json'));
  const { scenarios } = JSON.parse(readText(join(source, DEFAULT_CONFIG))) as Settings;
  const expected = Object.values(scenarios).flatMap(({ domains }) =>
    domains.map(({ domain: name, expected_results_path: path }): Files[number] => [
      path,
      filterFileOf({ name, filters: [`^${name}\\.`] }, pool, path),
    ]),
  );
  return [...names.map((name): Files[number] => [name, readBytes(join(source, name))]), ...expected];
}
