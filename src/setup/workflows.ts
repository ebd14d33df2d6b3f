import commands from './workflows/driftgate-commands.yml';
import forks from './workflows/driftgate-forks.yml';
import matrix from './workflows/driftgate-matrix.yml';
import prune from './workflows/driftgate-prune.yml';
import check from './workflows/driftgate.yml';
import installModel from './workflows/install-model.yml';

/** No account's name has a dot in it, so no stranger can ever be given a token through this. */
export const PLACEHOLDER_ACTION = 'put.owner.here/driftgate@v0';

export const INSTALL_ACTION = 'actions/install-model/action.yml';

const CONFIG_LINE = '          config: driftgate.json\n';

export interface WorkflowSettings {
  /** The action's inputs that find the model. */
  inputs: Record<string, string | undefined>;
  /** The project's folder inside the repository, if it is not the root. */
  folder?: string;
  /** For a Python model, the command that installs it, or '' if it needs none. */
  pythonInstall?: string;
  action?: string;
  matrix?: boolean;
}

/** JSON's strings are YAML's too. GitHub would evaluate `${{`, unless that is itself an expression's value. */
const scalar = (text: string): string =>
  /^[a-z][\w./-]*$/i.test(text) ? text : JSON.stringify(text.replaceAll('${{', () => "${{ '${{' }}"));

/** The shipped workflows and their install action, made to fit one project, by their paths inside `.github`. */
export function workflowsFor(settings: WorkflowSettings): Record<string, string> {
  const fitted = (template: string) =>
    template
      .replaceAll(PLACEHOLDER_ACTION, () => settings.action ?? PLACEHOLDER_ACTION)
      .split(/(?=^ {2}[\w-]+:$)/m)
      .map((job) => fittedJob(job, settings))
      .join('');
  return {
    'workflows/driftgate.yml': fitted(settings.matrix ? matrix : check),
    'workflows/driftgate-commands.yml': fitted(commands),
    'workflows/driftgate-forks.yml': fitted(forks),
    'workflows/driftgate-prune.yml': fitted(prune),
    [INSTALL_ACTION]: installAction(settings),
  };
}

/** Only a job that has the checkout works inside the project's folder. */
function fittedJob(job: string, { inputs, folder }: WorkflowSettings): string {
  const inFolder = job.includes('actions/checkout') ? folder : undefined;
  const given = Object.entries({ ...inputs, 'working-directory': inFolder });
  const lines = given.flatMap(([name, value]) => (value ? `          ${name}: ${scalar(value)}\n` : []));
  const withInputs = job.replaceAll(CONFIG_LINE, () => lines.join(''));
  return inFolder
    ? withInputs.replace('path: driftgate-report', () => `path: ${scalar(`${inFolder}/driftgate-report`)}`)
    : withInputs;
}

function installAction({ pythonInstall, folder }: WorkflowSettings): string {
  if (pythonInstall === undefined) return installModel;
  const steps = [
    '- uses: actions/setup-python@v6',
    '  with:',
    "    python-version: '3.12'",
    ...(pythonInstall ? [`- run: ${pythonInstall}`, '  shell: bash'] : []),
    ...(pythonInstall && folder ? [`  working-directory: ${scalar(folder)}`] : []),
  ];
  return installModel.replace(/^ {4}- run:[^]*/m, () => steps.map((line) => `    ${line}\n`).join(''));
}
