import { join, resolve } from 'node:path';
import { collecting, type Problem } from '../files/problems.js';
import { readBytes } from '../files/read.js';
import { writeFile } from '../files/write.js';
import { patchesOf, writeReport } from '../report/folder.js';
import { mergeReports } from '../report/merge.js';
import { fileInside, readReport, reportFoldersIn } from '../report/read-report.js';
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
  const reports = sources.flatMap((folder) => collecting(problems, () => readReport(folder)) ?? []);
  const merged = mergeReports(reports);
  if (problems.length === 0) problems.push(...vet(merged));
  const report = problems.length > 0 ? failedReport(problems) : merged;

  for (const [index, folder] of problems.length > 0 ? [] : sources.entries()) {
    for (const name of resolve(folder) === resolve(out) ? [] : patchesOf(reports[index]!)) {
      const path = fileInside(folder, name);
      if (path) writeFile(join(out, name), readBytes(path));
    }
  }
  // Rendering a folder in place must not replace a report, or one shard's, with the news that it is faulty.
  const isInPlace = sources.some((folder) => resolve(folder) === resolve(out));
  if (!isInPlace || report.problems.length === 0) await writeReport(report, out);
  return report;
}
