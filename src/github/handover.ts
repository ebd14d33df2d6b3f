// How an update gets from the job that runs the model, with a read-only token, to the job that commits.
import { existsSync, realpathSync } from 'node:fs';
import schema from '../../schemas/handover.schema.json';
import { asFilterFile } from '../baseline/filter-file.js';
import { settingsOf } from '../baseline/rewrite.js';
import { SavedFile } from '../baseline/saved-file.js';
import type { Scenario } from '../config/project.js';
import { readSettings } from '../files/json/schema.js';
import { displayPath, isInside } from '../files/paths.js';
import { DriftgateError, type Problem } from '../files/problems.js';
import { fileInside, readBytes } from '../files/read.js';
import { replaceFiles, type Chunk, type Replacement } from '../files/write.js';
import { lineEndingOf, WARNING_LINE } from '../formats/json/warning-line.js';
import { openOutFolder } from '../report/folder.js';
import type { DomainUpdate } from '../report/update-result.js';
import { listsWithout } from '../rufas/index.js';

const MANIFEST = 'handover.json';

/** @schema handover */
export interface Handover {
  /** The commit that the model ran on. */
  sha: string;
  /** Why there is no update. */
  problems: Problem[];
  /** The new filter file of each is `<position>.json`. */
  domains: Pick<DomainUpdate, 'scenario' | 'name' | 'variables_written' | 'taken_off_list'>[];
}

export function writeHandover(
  folder: string,
  sha: string,
  updates: readonly DomainUpdate[],
  problems: Problem[],
): void {
  const out = openOutFolder(folder, 'update');
  const written = updates.filter(({ status }) => status !== 'unchanged');
  for (const [index, { expected_path }] of written.entries()) out.write(`${index}.json`, readBytes(expected_path));
  const domains = written.map(({ scenario, name, variables_written, taken_off_list }) => ({
    scenario,
    name,
    variables_written,
    taken_off_list,
  }));
  out.write(MANIFEST, JSON.stringify({ sha, problems, domains } satisfies Handover));
}

/**
 * Puts the handed-over files into the checkout, and gives their paths. The model could have written anything, so only
 * filter files that the configuration names are taken, and of those only new results under the warning line.
 */
export function acceptHandover(
  folder: string,
  sha: string,
  scenarios: readonly Scenario[],
  root: string,
): { domains: Handover['domains']; filterFiles: string[]; lists: string[] } {
  const manifest = existsSync(folder) ? fileInside(folder, MANIFEST) : undefined;
  if (!manifest)
    throw new DriftgateError({ message: 'The job that runs the model left no update.', remedy: 'See its log.' });
  const { domains, problems, ...handover } = readSettings(manifest, schema).value as Handover;
  if (problems.length > 0) throw new DriftgateError(problems);
  const refusal = (reason: string) =>
    new DriftgateError({ file: displayPath(manifest), message: `The update is not accepted: ${reason}.` });
  if (handover.sha !== sha) throw refusal('it was made from another commit');

  const files = new Map<string, Replacement>();
  const takenOff = new Map<Scenario, string[]>();
  for (const [index, { name, taken_off_list, ...entry }] of domains.entries()) {
    const scenario = scenarios.find((each) => each.name === entry.scenario);
    const target = scenario?.domains.find((domain) => domain.name === name)?.expectedPath;
    const source = fileInside(folder, `${index}.json`);
    if (!scenario || !target || !source) throw refusal(`the configuration or the artifact lacks "${name}"`);
    const [before, after] = [new SavedFile(target), new SavedFile(source)];
    if (after.text.toString('latin1', 0, WARNING_LINE.length) !== WARNING_LINE)
      throw refusal(`"${name}" lacks the warning line`);
    if (settingsOf(asFilterFile(before.parse())) !== settingsOf(asFilterFile(after.parse())))
      throw refusal(`it changes more of "${name}" than its results`);
    files.set(target, before.replacedBy(withLineEnding(after.text, lineEndingOf(before.text))));
    takenOff.set(scenario, [...(takenOff.get(scenario) ?? []), ...taken_off_list]);
  }
  const lists = listsWithout(takenOff);
  if ([...files, ...lists].some(([path]) => !isInside(root, realpathSync(path))))
    throw refusal('a file lies outside the repository');
  replaceFiles([...files.values(), ...lists]);
  return { domains, filterFiles: [...files.keys()], lists: lists.map(([path]) => path) };
}

/** The model's job may have had another checkout's line endings, as on Windows. In JSON they are only white space. */
function withLineEnding(text: Buffer, ending: string): Chunk[] {
  if (lineEndingOf(text) === ending) return [text];
  const chunks: Chunk[] = [];
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
    chunks.push(text.subarray(start, text[end - 1] === 0x0d ? end - 1 : end), ending);
    start = end + 1;
  }
  return [...chunks, text.subarray(start)];
}
