// The steps of one job: Driftgate itself, shell steps, local composite actions, and stand-ins for GitHub's actions.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { holds, readAction, resolved, resolvedTexts } from './expressions.js';
import { grants } from './github.js';
import { project, type Project } from './project.js';
import type { Hosted } from './runner.js';

export const ACTION = 'farm/driftgate@v1';

export type Artifacts = Map<string, Project>;

export interface Machine {
  hosted: Hosted;
  workspace: Project;
  token: string;
  contexts: { github: any } & Record<string, unknown>;
  /** By the id of the run that holds them. */
  artifacts: Map<string, Artifacts>;
  log: string;
  summary: string;
}

interface Outcome {
  isOk: boolean;
  outputs?: Record<string, string>;
}

type Action = (inputs: Record<string, string>, machine: Machine) => Outcome | Promise<Outcome>;

function failure(machine: Machine, message: string): Outcome {
  machine.log += `${message}\n`;
  return { isOk: false };
}

const checkout: Action = (inputs, machine) => {
  if (inputs['persist-credentials'] !== 'false') throw new Error('The checkout leaves its token on the disk.');
  if (!grants(machine.token, 'contents:read')) return failure(machine, 'Repository not found');
  machine.hosted.checkout(inputs.ref || machine.contexts.github.sha, machine.workspace);
  return { isOk: true };
};

const upload: Action = ({ name, path, overwrite }, machine) => {
  const [own, source] = [machine.artifacts.get(machine.contexts.github.run_id)!, resolve(machine.workspace.root, path)];
  if (!existsSync(source)) return { isOk: true };
  if (own.has(name) && overwrite !== 'true') return failure(machine, `An artifact named ${name} exists`);
  own.set(name, project());
  cpSync(source, own.get(name)!.root, { recursive: true, filter: (file) => !basename(file).startsWith('.') });
  return { isOk: true };
};

const download: Action = ({ name, pattern, path, 'run-id': runId, 'github-token': token }, machine) => {
  if (token && !grants(token, 'actions:read')) return failure(machine, 'Resource not accessible by integration');
  const wanted = new RegExp(`^${name ?? pattern.replaceAll('*', '.*')}$`);
  const found = [...machine.artifacts.get(token ? runId : machine.contexts.github.run_id)!].filter(([each]) =>
    wanted.test(each),
  );
  if (name && found.length === 0) return failure(machine, `Artifact not found for name: ${name}`);
  // A lone match gets no folder of its own (actions/download-artifact#419).
  for (const [each, { root }] of found)
    cpSync(root, resolve(machine.workspace.root, path, found.length > 1 ? each : ''), { recursive: true });
  return { isOk: true };
};

const driftgate: Action = async (inputs, machine) => {
  const { hosted, workspace, token, contexts } = machine;
  const { event_name: event, event: payload, sha, ref, run_id: runId } = contexts.github;
  const env = { GITHUB_SHA: sha, GITHUB_REF: ref, GITHUB_RUN_ID: runId };
  const { code, log, summary, outputs } = await hosted.step({ event, payload, inputs, workspace, token, env });
  machine.log += log;
  machine.summary += summary;
  return { isOk: code === 0, outputs };
};

const ACTIONS: Record<string, Action> = {
  'actions/checkout@v7': checkout,
  'actions/upload-artifact@v6': upload,
  'actions/download-artifact@v7': download,
  [ACTION]: driftgate,
};

function shell(script: string, folder: string, machine: Machine): Outcome {
  const options = { cwd: machine.workspace.path(folder), env: { PATH: process.env.PATH }, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync('bash', ['-eo', 'pipefail', '-c', script], options);
  machine.log += stdout + stderr;
  return { isOk: status === 0 };
}

/** The runner reads a local action when its step comes, from the workspace as it is then. */
async function composite(folder: string, machine: Machine): Promise<Outcome> {
  const file = join(folder, 'action.yml');
  if (!machine.workspace.exists(file)) return failure(machine, `Can't find ${file}`);
  return playSteps(readAction(file, machine.workspace.read(file)).runs.steps, machine);
}

export async function playSteps(steps: any[], machine: Machine) {
  const played: Record<string, object> = {};
  let isOk = true;
  const scope = () => ({
    contexts: { ...machine.contexts, steps: played },
    status: { success: isOk, failure: !isOk, cancelled: false },
  });
  function perform({ run, uses, ...step }: any) {
    if (run) return shell(resolved(run, scope()), step['working-directory'] ?? '.', machine);
    if (uses.startsWith('./')) return composite(uses, machine);
    if (!ACTIONS[uses]) throw new Error(`There is no stand-in for ${uses}.`);
    return ACTIONS[uses](resolvedTexts(step.with, scope()), machine);
  }
  for (const step of steps) {
    if (!holds(step.if, scope())) continue;
    const outcome = await perform(step);
    if (step.id) played[step.id] = { outputs: outcome.outputs ?? {} };
    if (!outcome.isOk && !step['continue-on-error']) isOk = false;
  }
  return { isOk, scope: scope() };
}
