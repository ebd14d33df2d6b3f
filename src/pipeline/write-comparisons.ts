import { dirname, join } from 'node:path';
import type { OutFolder } from '../files/out-folder.js';
import { collecting } from '../files/problems.js';
import { isFolder } from '../files/read.js';
import { writeFile } from '../files/write.js';
import { comparisonFiles } from '../rufas/index.js';
import type { CheckedScenario } from './check-scenario.js';

/** Writes a file for each of RuFaS's comparison filters, beside the model's results and into the report's folder. */
export function writeComparisonFiles({ scenario, domains, report }: CheckedScenario, out?: OutFolder): void {
  const { model, rufas, name } = scenario;
  if (model.kind !== 'external' || report.problems.length > 0 || report.status === 'invalid_inputs') return;
  const { files, problems } = comparisonFiles({
    filterFolders: rufas?.filtersDirectory
      ? [rufas.filtersDirectory]
      : domains.map(({ domain }) => dirname(domain.expectedPath)),
    outputPrefix: rufas?.outputPrefix ?? name,
    disclaimer: domains.map(({ results }) => results?.disclaimer).find(Boolean),
    domains: domains.map(({ domain, verdict, report: own }) => ({ ...domain, verdict, report: own })),
  });
  for (const [file, text] of files) {
    const besideResults = !model.results.includes('{seed}') && isFolder(model.results) ? model.results : undefined;
    collecting(problems, () => {
      out?.write(file, text);
      if (besideResults) writeFile(join(besideResults, file), text);
    });
  }
  if (problems.length > 0) report.warnings = [...(report.warnings ?? []), ...problems];
}
