// A report's folder may have no list of Driftgate's files: the first release kept none, and artifacts leave out hidden
// files. Its files are then known by what they hold, and by what its report names.
import { join } from 'node:path';
import type { OutFolder } from '../files/out-folder.js';
import { collecting } from '../files/problems.js';
import { fileInside, namesInside, peek, readBytes } from '../files/read.js';
import { chartName, PATCH_NAME, patchesOf, patchFoldersIn, REPORT_FILE } from './names.js';
import { outlineOf } from './outline.js';
import { picturesOf } from './pictures.js';
import { readReport } from './read-report.js';

const REPORT_OPENING = /^\{\s*"version":\s*\d+,\s*"status":\s*"\w+",\s*"plan":/;

const VIEW_MARKS = {
  'summary.md': /^## [^]*\n<sub>Driftgate\b.*<\/sub>\s*$/,
  'report.html': /^<!doctype html>[^]{0,1000}<title>Driftgate: /,
  'junit.xml': /^<\?xml .*\s*<testsuites name="driftgate" /,
};

/** More than a comment may hold. */
const HEAD_BYTES = 1 << 17;

/** The files of a report that the folder's list does not cover. */
export function unlistedReportFiles(folder: OutFolder): string[] {
  const matches = (name: string, mark: RegExp) => mark.test(peek(join(folder.path, name), HEAD_BYTES).toString());
  const hasReport = matches(REPORT_FILE, REPORT_OPENING) && !folder.owns(REPORT_FILE);
  if (folder.hasList && !hasReport) return [];
  const views = Object.entries(VIEW_MARKS).flatMap(([name, mark]) => (matches(name, mark) ? name : []));
  return hasReport ? [...namedByReport(folder.path), ...views, REPORT_FILE] : views;
}

function namedByReport(folder: string): string[] {
  const report = collecting([], () => readReport(folder));
  if (!report) return [];
  const pictures = picturesOf(report, outlineOf(report)).values();
  return [...patchesOf(report), ...Array.from(pictures, ({ file }) => chartName(file))];
}

/** The patches of updates, which no report names. Each says which file it is for. */
export function unlistedUpdatePatches({ path, hasList }: OutFolder): string[] {
  return (hasList ? [] : patchFoldersIn(path))
    .flatMap((part) => namesInside(join(path, part)).map((name) => `${part}/${name}`))
    .filter((name) => PATCH_NAME.test(name) && name.endsWith('.update.patch.json') && fileInside(path, name))
    .filter((name) => readBytes(join(path, name)).includes('"driftgate_base_sha256":'));
}
