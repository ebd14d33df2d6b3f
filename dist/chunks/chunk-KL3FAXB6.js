import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/files/problems.ts
var DriftgateError = class extends Error {
  name = "DriftgateError";
  problems;
  constructor(problems) {
    const all = [problems].flat();
    super(all.map(describeProblem).join("\n"));
    this.problems = all;
  }
};
function describeProblem({ file, line, column, key, message, remedy }) {
  const place = file && [file, line, line && column].filter(Boolean).join(":");
  return [place, key, remedy ? `${message} ${remedy}` : message].filter(Boolean).join(": ");
}
function problemsOf(error) {
  if (error instanceof DriftgateError) return error.problems;
  throw error;
}
function collecting(problems, step) {
  try {
    return step();
  } catch (error) {
    problems.push(...problemsOf(error));
    return void 0;
  }
}
function throwIfAny(problems) {
  if (problems.length > 0) throw new DriftgateError(problems);
}
function withPlace(place, step) {
  try {
    return step();
  } catch (error) {
    throw new DriftgateError(problemsOf(error).map((problem) => ({ ...problem, ...place })));
  }
}
var distinct = (items) => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values()
];

export {
  DriftgateError,
  describeProblem,
  problemsOf,
  collecting,
  throwIfAny,
  withPlace,
  distinct
};
