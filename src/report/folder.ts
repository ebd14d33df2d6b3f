import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { drawFigure } from '../charts/draw.js';
import { safeFileName } from '../files/paths.js';
import { peek } from '../files/read.js';
import { writeFile } from '../files/write.js';
import { renderHtml } from './html/page.js';
import { renderJUnit } from './junit.js';
import { renderComment } from './markdown/comment.js';
import { outlineOf } from './outline.js';
import { PICTURE_NAME, picturesOf } from './pictures.js';
import type { Report } from './report.js';

export const DEFAULT_OUT = 'driftgate-report';
export const REPORT_FILE = 'report.json';
export const CHARTS_FOLDER = 'charts';
export const PATCH_NAME = /^patches\/[\w.-]+\/[\w.-]+\.patch\.json$/;

/** The place of a patch inside a report's folder. */
export const patchName = (scenario: string, name: string): string =>
  `patches/${safeFileName(scenario)}/${safeFileName(name)}.patch.json`;

export const patchesOf = ({ scenarios }: Report): string[] =>
  scenarios.flatMap(({ name, domains, inputs }) => [
    ...domains.flatMap(({ patch }) => patch ?? []),
    ...(inputs?.fixes.map(({ input }) => patchName(name, `input-${input}`)) ?? []),
  ]);

/** The usual folder tells git to ignore it, so that no one has to. */
export function keepOutOfGit(folder: string): void {
  if (basename(folder) === DEFAULT_OUT) writeFile(join(folder, '.gitignore'), '*\n');
}

/** Writes the report and its views, and removes the charts and patches that an earlier run left. */
export async function writeReport(report: Report, folder: string): Promise<void> {
  writeFile(join(folder, REPORT_FILE), `${JSON.stringify(report)}\n`);
  keepOutOfGit(folder);
  const drawn = new Map<object, Buffer>();
  const pictures = picturesOf(report, outlineOf(report));
  for (const [subject, { file, figure }] of pictures) {
    drawn.set(subject, await drawFigure(figure));
    writeFile(join(folder, CHARTS_FOLDER, file), drawn.get(subject)!);
  }
  writeFile(join(folder, 'summary.md'), renderComment(report, { pictureUrl: (file) => `${CHARTS_FOLDER}/${file}` }));
  writeFile(join(folder, 'report.html'), renderHtml(report, drawn));
  writeFile(join(folder, 'junit.xml'), renderJUnit(report));

  const current = new Set([
    ...patchesOf(report),
    ...Array.from(pictures.values(), ({ file }) => `${CHARTS_FOLDER}/${file}`),
  ]);
  const isOurs = (name: string) =>
    (PATCH_NAME.test(name) && !name.endsWith('.update.patch.json')) || PICTURE_NAME.test(basename(name));
  for (const name of ['patches', CHARTS_FOLDER].flatMap((part) => filesUnder(folder, part)))
    if (isOurs(name) && !current.has(name)) rmSync(join(folder, name));
}

function filesUnder(folder: string, part: string): string[] {
  const names = existsSync(join(folder, part))
    ? readdirSync(join(folder, part), { recursive: true, encoding: 'utf8' })
    : [];
  return names.map((name) => `${part}/${name.replaceAll('\\', '/')}`);
}

const REPORT_PARTS =
  /(^|\/)(report\.(json|html)|summary\.md|junit\.xml|charts\/[^/]+\.png|patches\/[^/]+\/[^/]+\.patch\.json)$/;

/** Whether a file belongs to a report that Driftgate wrote. */
export function isReportFile(path: string): boolean {
  const name = path.replaceAll(sep, '/');
  const folder = name.replace(REPORT_PARTS, '');
  return folder !== name && /^\{"version":\d+,"status":/.test(peek(join(folder, REPORT_FILE), 32).toString());
}
