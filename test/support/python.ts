import { spawnSync } from 'node:child_process';

const runs = (program: string, code: string) => spawnSync(program, ['-c', code]).status === 0;

export const hasPython = runs('python3', '');

/** A Python that has the `jsonpatch` package. The system's may have it where a user's own does not. */
export const pythonWithJsonPatch = ['python3', '/usr/bin/python3'].find((program) => runs(program, 'import jsonpatch'));
