import commands from './workflows/driftgate-commands.yml';
import forks from './workflows/driftgate-forks.yml';
import matrix from './workflows/driftgate-matrix.yml';
import prune from './workflows/driftgate-prune.yml';
import check from './workflows/driftgate.yml';

const USUAL_ACTION = 'driftgate/driftgate@v0';
const INSTALL_LINE = '      # Install what your model needs here.\n';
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

/** The shipped workflows, made to fit one project, by file name. */
export function workflowsFor({
  inputs,
  folder,
  pythonInstall,
  action = USUAL_ACTION,
  matrix: isMatrix,
}: WorkflowSettings): Record<string, string> {
  const python = [
    '- uses: actions/setup-python@v6',
    '  with:',
    "    python-version: '3.12'",
    ...(pythonInstall ? [`- run: ${pythonInstall}`] : []),
    ...(pythonInstall && folder ? [`  working-directory: ${scalar(folder)}`] : []),
  ];
  const fitted = (template: string) => {
    const hasCheckout = template.includes('actions/checkout');
    const given = Object.entries({ ...inputs, 'working-directory': hasCheckout ? folder : undefined });
    const text = template
      .replaceAll(USUAL_ACTION, () => action)
      .replaceAll(CONFIG_LINE, () =>
        given.flatMap(([name, value]) => (value ? `          ${name}: ${scalar(value)}\n` : [])).join(''),
      )
      .replaceAll(INSTALL_LINE, () =>
        pythonInstall === undefined ? INSTALL_LINE : python.map((line) => `      ${line}\n`).join(''),
      );
    // Only a job that has the checkout writes its report inside the project's folder.
    const jobs = text.split(/(?=^ {2}[\w-]+:$)/m);
    return jobs
      .map((job) =>
        folder && job.includes('actions/checkout')
          ? job.replace('path: driftgate-report', () => `path: ${scalar(`${folder}/driftgate-report`)}`)
          : job,
      )
      .join('');
  };
  return {
    'driftgate.yml': fitted(isMatrix ? matrix : check),
    'driftgate-commands.yml': fitted(commands),
    'driftgate-forks.yml': fitted(forks),
    'driftgate-prune.yml': fitted(prune),
  };
}
