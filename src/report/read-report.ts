// A report may come from a fork's run. It is data: checked before use, and never followed to a file outside its folder.
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import schema from '../../schemas/report.schema.json';
import { keyAlone } from '../files/json/place.js';
import { schemaProblems } from '../files/json/schema.js';
import { parseUntrusted } from '../files/json/untrusted.js';
import { inMebibytes, LIMITS } from '../files/limits.js';
import { displayPath } from '../files/paths.js';
import { collecting, DriftgateError, throwIfAny } from '../files/problems.js';
import { fileInside, isFolder, readBytes } from '../files/read.js';
import { PATCH_NAME, patchesOf, REPORT_FILE } from './names.js';
import { REPORT_VERSION, type Report } from './report.js';

/** The folder itself if it holds a report, and otherwise those inside it that do, as after downloading artifacts. */
export function reportFoldersIn(folder: string): string[] {
  const holdsReport = (path: string) => existsSync(join(path, REPORT_FILE));
  const inside =
    isFolder(folder) && !holdsReport(folder)
      ? readdirSync(folder)
          .sort()
          .map((name) => join(folder, name))
      : [folder];
  if (inside.some(holdsReport)) return inside.filter(holdsReport);
  throw new DriftgateError({
    file: displayPath(folder),
    message: `There is no ${REPORT_FILE} in this folder.`,
    remedy: 'Name a folder that "driftgate check" wrote.',
  });
}

export function holdsReports(folder: string): boolean {
  return collecting([], () => reportFoldersIn(folder)) !== undefined;
}

export function readReport(folder: string): Report {
  const file = displayPath(join(folder, REPORT_FILE));
  const refusal = (message: string, remedy = 'Run the check again.') => new DriftgateError({ file, message, remedy });
  const path = fileInside(folder, REPORT_FILE);
  if (!path) throw refusal('The report is not a plain file.');
  if (lstatSync(path).size > LIMITS.reportBytes)
    throw refusal(
      `The report is larger than the limit of ${inMebibytes(LIMITS.reportBytes)}.`,
      'Check fewer scenarios in each shard.',
    );

  const value = parseUntrusted(readBytes(path));
  if (typeof value !== 'object' || value === null) throw refusal('The report is malformed: it is not a JSON object.');
  if ('version' in value && typeof value.version === 'number' && value.version > REPORT_VERSION) {
    throw refusal(
      `The report is of version ${value.version}, and this Driftgate reads up to ${REPORT_VERSION}.`,
      'Use one version of Driftgate in every job.',
    );
  }
  const faults = schemaProblems({ value, placeOf: (way) => ({ file, ...keyAlone(way) }) }, schema, 'first');
  throwIfAny(
    faults
      .slice(0, 3)
      .map((fault) => ({ ...fault, message: `The report is malformed. ${fault.message}`, remedy: undefined })),
  );

  const report = value as Report;
  if (patchesOf(report).some((name) => !PATCH_NAME.test(name) || name.includes('/../')))
    throw refusal('The report is malformed: it names a patch outside its folder.');
  return report;
}
