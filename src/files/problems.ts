/** Something wrong in what the user gave us: where it is, what it is, and what to do. */
export interface Problem {
  file?: string;
  line?: number;
  column?: number;
  /** The place in the file's structure, such as `scenarios.freestall.domains[0].tolerance`. */
  key?: string;
  /** A full sentence. */
  message: string;
  /** A full sentence that says what to do. */
  remedy?: string;
}

/** What deserves a look, but does not bear on the verdict. */
export interface Warning extends Problem {
  /** `idle` is a pattern that matches nothing, and `weak` is data that is hardly checked. */
  kind?: 'idle' | 'weak';
  /** All the variables that it is about. */
  variables?: string[];
}

/** The one error that Driftgate throws on purpose. Any other is a bug. */
export class DriftgateError extends Error {
  override readonly name = 'DriftgateError';
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    super(all.map(describeProblem).join('\n'));
    this.problems = all;
  }
}

/** `file:line:column: key: Message. Remedy.`, the form that editors turn into links. */
export function describeProblem({ file, line, column, key, message, remedy }: Problem): string {
  const place = file && [file, line, line && column].filter(Boolean).join(':');
  return [place, key, remedy ? `${message} ${remedy}` : message].filter(Boolean).join(': ');
}

/** The problems that a caught error carries. A bug is thrown on. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof DriftgateError) return error.problems;
  throw error;
}

/** Runs a step, and adds its problems to the list in place of throwing, so that all can be reported at once. */
export function collecting<T>(problems: Problem[], step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    problems.push(...problemsOf(error));
    return undefined;
  }
}

export function throwIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new DriftgateError(problems);
}

/** Runs a step that does not know where its data came from, and gives its problems that place. */
export function withPlace<T>(place: Omit<Problem, 'message'>, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const problems = problemsOf(error).map((problem) => ({ ...problem, ...place }));
    throw error instanceof UnreadFormat ? new UnreadFormat(problems) : new DriftgateError(problems);
  }
}

/** Without those that say the same as an earlier one. */
export const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** A file of a kind that Driftgate does not read. In a folder it is named as unchecked, where a damaged file is an error. */
export class UnreadFormat extends DriftgateError {}
