// Has a bundle write the files that users keep, and records its verdicts on them.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { basename, join } from 'node:path';
import { writeFiles } from './files.mjs';
import { CHECKS, EDITS, PROJECT, rufasFlags } from './sample.mjs';
import { verdictsOf } from './verdicts.mjs';

/** @typedef {{ bundle: string, out: string, scratch: string }} Folders */

/** @param {string} bundle @param {string} out @param {string} scratch */
export function writeStoredFiles(bundle, out, scratch) {
  const folders = { bundle, out, scratch };
  writeFiles(join(out, 'project'), PROJECT);
  for (const [name, files] of Object.entries(EDITS)) writeFiles(join(out, 'edits', name), files);
  recordExpectedResults(folders);
  recordWarnings(folders);
  recordShards(folders);
  recordHandover(folders);
  writeFiles(out, { 'checks.json': CHECKS.map((check) => outcomeOf(folders, check)) });
}

/** A copy of the project to run the bundle in. @param {Folders} folders @param {string} [edit] */
function workspace({ bundle, out, scratch }, edit) {
  const root = mkdtempSync(join(scratch, 'project-'));
  cpSync(join(out, 'project'), root, { recursive: true });
  if (edit) cpSync(join(out, 'edits', edit), root, { recursive: true });
  const cli = join(bundle, 'cli.js');
  return {
    root,
    /** @param {string[]} args */
    attempt: (...args) => spawnSync(process.execPath, [cli, ...args], { cwd: root, encoding: 'utf8' }),
    /** @param {string[]} args */
    run: (...args) => execFileSync(process.execPath, [cli, ...args], { cwd: root, stdio: 'pipe' }),
    /** Stores a file, or the JSON files of a folder. @param {string} from @param {string} to */
    keep: (from, to) => cpSync(join(root, from), join(out, to), { recursive: true, filter: isData }),
  };
}

/** Views are drawn anew from the data. @param {string} path */
const isData = (path) => !/^charts$|\.(html|md|xml)$/.test(basename(path));

/** @param {Folders} folders */
function recordExpectedResults(folders) {
  const { run, keep } = workspace(folders);
  for (const flags of [[], rufasFlags('rufas/plain-result-paths.json')]) {
    run('update', ...flags);
    run('approve', ...flags);
  }
  for (const folder of ['expected', 'rufas/filters']) keep(folder, join('project', folder));
}

/** One file awaits review. Another is as a kill leaves it, for a model copies it while it runs. @param {Folders} folders */
function recordWarnings(folders) {
  const { root, run, attempt, keep } = workspace(folders);
  writeFiles(root, {
    'expected/table.json': PROJECT['expected/table.json'] ?? '',
    'expected/log.json': PROJECT['expected/log.json'] ?? '',
    'copy.mjs': "import { cpSync } from 'node:fs';\ncpSync('expected/log.json', 'hidden.json');",
    'copy.json': {
      end_to_end_test_result_paths: [
        { domain: 'log', expected_results_path: 'expected/log.json', actual_results_path: 'log' },
      ],
    },
  });
  run('update');
  attempt('check', '--config', 'copy.json', '--run', 'node copy.mjs', '--results', 'output');
  keep('expected/table.json', 'edits/awaiting/expected/table.json');
  keep('hidden.json', 'edits/awaiting/expected/log.json');
}

/** The reports of the changed results, with their patches. @param {Folders} folders */
function recordShards(folders) {
  const { attempt, keep } = workspace(folders, 'changed');
  for (const index of [1, 2]) attempt('check', '--shard', `${index}/2`, '--out', `shards/${index}`);
  keep('shards', 'shards');
}

/** What the action's `update` job leaves for its `commit` job. It has no token, and needs none. @param {Folders} folders */
function recordHandover(folders) {
  const { root, keep } = workspace(folders, 'changed');
  const sha = commitAll(root);
  const request = { command: 'update', sha, domains: ['herd', 'table'], actor: 'maintainer', branch: 'work' };
  execFileSync(process.execPath, [join(folders.bundle, 'action.js')], {
    cwd: root,
    env: {
      PATH: process.env.PATH,
      INPUT_MODE: 'update',
      INPUT_OUT: 'handover',
      INPUT_REQUEST: JSON.stringify(request),
    },
  });
  const { domains } = JSON.parse(readFileSync(join(root, 'handover/handover.json'), 'utf8'));
  for (const name of ['handover', ...domains.keys()]) keep(`handover/${name}.json`, `handover/${name}.json`);
}

/** Gives the commit, which is the same on every machine. @param {string} root */
function commitAll(root) {
  const date = '2025-01-01T00:00:00Z';
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  /** @param {string[]} args */
  const git = (...args) => execFileSync('git', args, { cwd: root, env, encoding: 'utf8' }).trim();
  git('init', '--quiet');
  git('add', '--all');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--message', 'Change the model');
  return git('rev-parse', 'HEAD');
}

/** @param {Folders} folders @param {(typeof CHECKS)[number]} check */
function outcomeOf(folders, { name, edit, flags, status }) {
  const { status: code, stdout } = workspace(folders, edit).attempt('check', '--json', ...flags);
  const verdicts = verdictsOf(JSON.parse(stdout));
  if (verdicts.status !== status) throw new Error(`The check of ${name} is meant to give "${status}":\n${stdout}`);
  return { name, edit, flags, code, verdicts };
}
