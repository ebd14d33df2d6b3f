import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Ends a process that leads its own group, and everything that it started, also what has left the group. */
export function killTree(pid: number): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
    return;
  }
  const tree = new Set([pid]);
  const parents = parentsByProcess();
  for (const member of tree) for (const [child, parent] of parents) if (parent === member) tree.add(child);
  for (const target of [-pid, ...tree]) kill(target);
}

/** Ends what is left of the group of a process that has exited. */
export function killGroup(pid: number): void {
  if (process.platform !== 'win32') kill(-pid);
}

function kill(target: number): void {
  try {
    process.kill(target, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Slim containers have no `ps`, and macOS has no /proc. */
function parentsByProcess(): [child: number, parent: number][] {
  if (!existsSync('/proc/self/stat')) {
    const listing = spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout as string | null;
    return Array.from(listing?.matchAll(/(\d+)\s+(\d+)/g) ?? [], ([, child, parent]) => [
      Number(child),
      Number(parent),
    ]);
  }
  return readdirSync('/proc').flatMap((name): [number, number][] => {
    try {
      return /^\d+$/.test(name)
        ? [[Number(name), Number(/.*\) \S (\d+)/s.exec(readFileSync(`/proc/${name}/stat`, 'latin1'))?.[1])]]
        : [];
    } catch {
      return [];
    }
  });
}
