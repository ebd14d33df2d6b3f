import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { drawFigure } from '../../charts/draw.js';
import type { Figure } from '../../charts/figure.js';
import { suggestChoice } from '../../files/did-you-mean.js';
import { DriftgateError } from '../../files/problems.js';
import { writeFile } from '../../files/write.js';
import type { Frame, Generator, PlotOptions } from './frame.js';
import { GENERATORS } from './generators.js';
import { blaming, loadModule, readFrames, type UserModule } from './interpret.js';

const LARGE_FONT = 22;
const VIEWERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

/** Reads a tree of result files and hands them to a generator: one of ours by name, or a module by its path. */
export async function plotTree(root: string, generator: string, options: Omit<PlotOptions, 'draw'>): Promise<Frame[]> {
  const module = await generatorOf(generator);
  const frames = await readFrames(root, module);
  async function draw(figure: Figure): Promise<void> {
    const path = options.dest ?? join(mkdtempSync(join(tmpdir(), 'driftgate-')), 'plot.png');
    if (!/\.png$/i.test(path))
      throw new DriftgateError({
        file: path,
        message: 'Pictures are saved as PNG.',
        remedy: 'End the name with .png.',
      });
    writeFile(path, await drawFigure(options.large ? { ...figure, fontSize: LARGE_FONT } : figure));
    if (options.show) openOnScreen(resolve(path));
  }
  await blaming(module.file, '"plot"', () => module.exports.plot(frames, { ...options, draw }));
  return frames;
}

async function generatorOf(name: string): Promise<UserModule<Generator>> {
  const own = GENERATORS.get(name);
  if (own) return { exports: own, file: name };
  if (!existsSync(name)) {
    throw new DriftgateError({
      key: 'generator',
      message: `"${name}" is neither a generator of ours nor a file.`,
      remedy: suggestChoice(name, [...GENERATORS.keys()]),
    });
  }
  const module = await loadModule<Partial<Generator>>(name);
  if (typeof module.exports.plot === 'function') return module as UserModule<Generator>;
  throw new DriftgateError({
    file: module.file,
    message: 'The module exports no "plot".',
    remedy: 'Export plot(frames, { dest, show, large }).',
  });
}

function openOnScreen(path: string): void {
  const viewer = spawn(VIEWERS[process.platform] ?? 'xdg-open', [path], { detached: true, stdio: 'ignore' });
  viewer.on('error', () => process.stderr.write(`No picture viewer was found. The picture is at ${path}.\n`)).unref();
}
