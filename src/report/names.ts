// Where things lie inside a report's folder.
import { join } from 'node:path';
import { safeFileName } from '../files/paths.js';
import { namesInside } from '../files/read.js';
import type { Report } from './report.js';

export const REPORT_FILE = 'report.json';
export const PATCH_NAME = /^patches\/[\w.-]+\/[\w.-]+\.patch\.json$/;

export const CHARTS_FOLDER = 'charts';

export const chartName = (file: string): string => `${CHARTS_FOLDER}/${file}`;

/** The folders that hold each scenario's patches. */
export const patchFoldersIn = (folder: string): string[] =>
  namesInside(join(folder, 'patches')).map((scenario) => `patches/${scenario}`);

export const patchName = (scenario: string, name: string): string =>
  `patches/${safeFileName(scenario)}/${safeFileName(name)}.patch.json`;

export const patchesOf = ({ scenarios }: Report): string[] =>
  scenarios.flatMap(({ name, domains, inputs }) => [
    ...domains.flatMap(({ patch }) => patch ?? []),
    ...(inputs?.fixes.map(({ input }) => patchName(name, `input-${input}`)) ?? []),
  ]);
