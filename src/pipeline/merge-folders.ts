import type { OutFolder } from '../files/out-folder.js';
import { collecting, type Problem } from '../files/problems.js';
import { fileInside, readBytes, targetOf } from '../files/read.js';
import { openOutFolder, rewriteReport, startReport, writeReport } from '../report/folder.js';
import { mergeReports } from '../report/merge.js';
import { patchesOf } from '../report/names.js';
import { readReport, reportFoldersIn } from '../report/read-report.js';
import { failedReport, type Report } from '../report/report.js';

/**
 * Merges the reports in some folders and renders them again. Only their data is used: pictures are drawn anew.
 * `vet` may find fault with the merged report, which then gives way to those problems.
 */
export async function mergeReportFolders(
  folders: readonly string[],
  out: string,
  vet: (report: Report) => Problem[] = () => [],
): Promise<Report> {
  const problems: Problem[] = [];
  const sources = folders.flatMap((folder) => collecting(problems, () => reportFoldersIn(folder)) ?? []);
  const isOut = (folder: string) => targetOf(folder) === targetOf(out);
  const isInPlace = sources.some(isOut);
  const target = isInPlace ? openOutFolder(out, 'report') : startReport(out);
  const reports = sources.flatMap((folder) => collecting(problems, () => readReport(folder)) ?? []);
  const merged = mergeReports(reports);
  if (problems.length === 0) problems.push(...vet(merged));
  const report = problems.length > 0 ? failedReport(problems) : merged;

  for (const [index, folder] of problems.length > 0 ? [] : sources.entries())
    if (!isOut(folder)) copyPatches(reports[index]!, folder, target);
  if (!isInPlace) await writeReport(report, target);
  // Rendering a folder in place must not replace a report, or one shard's, with the news that it is faulty.
  else if (report.problems.length === 0) await rewriteReport(report, target);
  return report;
}

function copyPatches(report: Report, from: string, to: OutFolder): void {
  for (const name of patchesOf(report)) {
    const path = fileInside(from, name);
    if (path) to.write(name, readBytes(path));
  }
}
