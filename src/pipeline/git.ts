import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { DriftgateError } from '../files/problems.js';

/** Runs git in the working directory and gives its output. No shell is involved. */
export function git(args: readonly string[], options: Pick<SpawnSyncOptions, 'env' | 'stdio' | 'cwd'> = {}): string {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: '0', ...options.env };
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    ...options,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status === 0) return (stdout as string | null)?.trimEnd() ?? '';
  const reason = error?.message ?? stderr.trim().split('\n').slice(-3).join(' ');
  throw new DriftgateError({ message: `"git ${args[0]!}" failed: ${reason.replace(/\.$/, '')}.` });
}

/** Undefined where git fails. */
export function tryGit(...given: Parameters<typeof git>): string | undefined {
  try {
    return git(...given);
  } catch {
    return undefined;
  }
}
