import { existsSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { drawFigure } from '../charts/draw.js';
import { LIST_FILE, OutFolder, type Purpose } from '../files/out-folder.js';
import { clearLeftoversIn } from '../files/temporary.js';
import { writeFile } from '../files/write.js';
import { renderHtml } from './html/page.js';
import { renderJUnit } from './junit.js';
import { renderComment } from './markdown/comment.js';
import { chartName, CHARTS_FOLDER, patchesOf, patchFoldersIn, REPORT_FILE } from './names.js';
import { outlineOf } from './outline.js';
import { picturesOf } from './pictures.js';
import type { Report } from './report.js';
import { unlistedReportFiles, unlistedUpdatePatches } from './unlisted-files.js';

export const DEFAULT_OUT = 'driftgate-report';

const VIEWS = { summary: 'summary.md', page: 'report.html', junit: 'junit.xml' };
const IN_EVERY_REPORT = [REPORT_FILE, ...Object.values(VIEWS)];

/** The folder that `--out` names, with all of Driftgate's files in it on its list. */
export function openOutFolder(path: string, purpose: Purpose): OutFolder {
  for (const part of ['', CHARTS_FOLDER, ...patchFoldersIn(path)]) clearLeftoversIn(join(path, part));
  const folder = new OutFolder(path, purpose);
  const [ofReport, ofUpdates] = [unlistedReportFiles(folder), unlistedUpdatePatches(folder)];
  for (const name of ofReport) folder.adopt(name, 'report');
  for (const name of ofUpdates) folder.adopt(name, 'update');
  return folder;
}

/** Removes the last report before any work starts, so that a run that is killed leaves no earlier pass behind. */
export function startReport(path: string): OutFolder {
  const folder = openOutFolder(path, 'report');
  folder.clear();
  for (const name of IN_EVERY_REPORT) folder.refuseIfForeign(name);
  keepOutOfGit(path);
  return folder;
}

/** The usual folder tells git to ignore it, so that no one has to. */
export function keepOutOfGit(folder: string): void {
  const path = join(folder, '.gitignore');
  if (basename(folder) === DEFAULT_OUT && !existsSync(path)) writeFile(path, '*\n');
}

/** Writes the report and its views, and gives the names of all its files. */
export async function writeReport(report: Report, folder: OutFolder): Promise<Set<string>> {
  folder.write(REPORT_FILE, `${JSON.stringify(report)}\n`);
  const drawn = new Map<object, Buffer>();
  const pictures = picturesOf(report, outlineOf(report));
  for (const [subject, { file, figure }] of pictures) {
    drawn.set(subject, await drawFigure(figure));
    folder.write(chartName(file), drawn.get(subject)!);
  }
  folder.write(VIEWS.summary, renderComment(report, { pictureUrl: chartName }));
  folder.write(VIEWS.page, renderHtml(report, drawn));
  folder.write(VIEWS.junit, renderJUnit(report));
  const charts = Array.from(pictures.values(), ({ file }) => chartName(file));
  return new Set([...IN_EVERY_REPORT, ...charts, ...patchesOf(report)]);
}

/** Renders a folder's own report again. It is never absent, since nothing could bring it back. */
export async function rewriteReport(report: Report, folder: OutFolder): Promise<void> {
  keepOutOfGit(folder.path);
  folder.clear(await writeReport(report, folder));
}

/** A file's place in its folder: in `patches/SCENARIO`, in `charts`, or at the top. */
const PLACES = [/\/(patches\/[^/]+\/[^/]+\.patch\.json)$/, /\/(charts\/[^/]+\.png)$/, /\/([^/]+)$/];

/** Whether Driftgate wrote this file into a folder that `--out` named. */
export function isReportFile(path: string): boolean {
  const whole = resolve(path).replaceAll(sep, '/');
  const name = PLACES.map((place) => place.exec(whole)?.[1]).find(Boolean)!;
  const folder = new OutFolder(whole.slice(0, -name.length), 'report');
  if (name === LIST_FILE) return folder.hasList;
  if (folder.owns(name)) return true;
  const mayBeUnlisted = name.includes('/') || IN_EVERY_REPORT.includes(name);
  return mayBeUnlisted && [...unlistedReportFiles(folder), ...unlistedUpdatePatches(folder)].includes(name);
}
