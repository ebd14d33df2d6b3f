// RuFaS simulates every task of its task file, and has no flag to choose among them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readJsonDocument } from '../files/json/document.js';
import { formatJson, isJsonObject, type Json, type JsonObject } from '../files/json/value.js';
import { onExit } from '../files/on-exit.js';
import { collecting } from '../files/problems.js';
import type { RufasLayout } from './layout.js';

/** The path that follows RuFaS's flag for the task manager's metadata, in quotes or not. */
const METADATA_PATH = /(?<=\s(?:-p\s+|--path-to-metadata[\s=]+))(?:"[^"]+"|'[^']+'|[^\s;&|]+)/;

interface InputSet {
  name: string;
  rufas?: RufasLayout;
  model: { kind: string; command?: string; folder?: string; isShared?: boolean };
}

/**
 * Calls `run` with input sets whose shared command simulates none of the others in `all`. It names copies of the
 * metadata and the task file, which last until `run` ends.
 */
export async function withOwnTasks<Chosen extends InputSet, Result>(
  chosen: readonly Chosen[],
  all: readonly InputSet[],
  onOutput: ((text: string) => void) | undefined,
  run: (narrowed: readonly Chosen[]) => Promise<Result>,
): Promise<Result> {
  const { command, folder = '.' } = chosen.find(sharesRun)?.model ?? {};
  const others = all.filter((set) => sharesRun(set) && !chosen.some(({ name }) => name === set.name));
  if (!command || others.length === 0) return run(chosen);

  const prefixes = others.map(({ name }) => name);
  const files = collecting([], () => filesWithout(prefixes, command, folder));
  if (!files) {
    onOutput?.(
      `The command may simulate ${prefixes.join(', ')} too, which takes time and is not checked here. ` +
        'To leave tasks out, it must name metadata that lists a task file, with -p.\n',
    );
    return run(chosen);
  }

  // Within the working directory, the path needs no quotes, and a container that mounts the repository sees it.
  const copies = mkdtempSync(join(folder, '.driftgate-tasks-'));
  const remove = () => {
    rmSync(copies, { recursive: true, force: true });
  };
  const release = onExit(remove);
  try {
    const own = command.replace(METADATA_PATH, writeCopies(files, copies));
    return await run(
      chosen.map((set) => (set.model.command === command ? { ...set, model: { ...set.model, command: own } } : set)),
    );
  } finally {
    remove();
    release();
  }
}

const sharesRun = ({ rufas, model }: InputSet): boolean => rufas !== undefined && model.isShared === true;

interface TaskFiles {
  metadataFor: (tasksPath: string) => JsonObject;
  tasks: JsonObject;
}

/** Undefined where the command does not lead to a list of tasks. */
function filesWithout(prefixes: readonly string[], command: string, folder: string): TaskFiles | undefined {
  const read = (path: Json | undefined) =>
    objectOf(typeof path === 'string' ? readJsonDocument(resolve(folder, path)).value : undefined);
  const metadata = read(METADATA_PATH.exec(command)?.[0].replace(/^["']|["']$/g, ''));
  const entries = objectOf(metadata.files);
  const entry = objectOf(entries.tasks);
  const file = read(entry.path);
  if (!Array.isArray(file.tasks)) return undefined;
  const isWanted = (task: Json) => !prefixes.some((prefix) => prefix === objectOf(task).output_prefix);
  return {
    metadataFor: (path) => ({ ...metadata, files: { ...entries, tasks: { ...entry, path } } }),
    tasks: { ...file, tasks: file.tasks.filter(isWanted) },
  };
}

const objectOf = (value: Json | undefined): JsonObject => (isJsonObject(value) ? value : {});

/** Gives the path of the metadata, from the working directory. */
function writeCopies({ metadataFor, tasks }: TaskFiles, copies: string): string {
  const write = (name: string, content: JsonObject) => {
    writeFileSync(join(copies, name), formatJson(content));
    return `${basename(copies)}/${name}`;
  };
  return write('metadata.json', metadataFor(write('tasks.json', tasks)));
}
