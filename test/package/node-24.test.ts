import { cpSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { farmFiles, MILK, NITRATE, poolOf, scaled } from '../support/model.js';
import { project } from '../support/project.js';
import { hostedRepository } from '../support/runner.js';

const node = parseInt(process.versions.node) >= 24 ? process.execPath : process.env.DRIFTGATE_NODE_24;

describe.skipIf(!node)('the action on Node 24, which DRIFTGATE_NODE_24 names where the tests run on another', () => {
  it('posts a failing comment with a chart', async () => {
    const { push, check, sticky } = await hostedRepository(farmFiles(), node);
    push({ 'source.json': poolOf({ 'Animal.milk': scaled(MILK, 1.02), 'Soil.nitrate': NITRATE }) });
    const { code, log } = await check();
    expect(code).toBe(1);
    expect(log).not.toMatch(/DeprecationWarning|ExperimentalWarning/);
    expect(sticky()[0]).toMatch(/scaled by 1\.02[^]*\.png/);
  });

  it('passes the example farm', async () => {
    const { step } = await hostedRepository({ 'README.md': readFileSync('README.md') }, node);
    const workspace = project();
    cpSync('fixtures/example-farm', workspace.root, { recursive: true });
    expect(await step({ event: 'push', workspace })).toMatchObject({ code: 0, outputs: { status: 'pass' } });
  });
});
