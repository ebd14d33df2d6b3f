import * as core from '@actions/core';
import { relative, resolve, sep } from 'node:path';
import { describeProblem, type Problem } from '../files/problems.js';
import { describeCount } from '../report/figures-in-words.js';
import { errorsOf, outlineOf, STATUS_WORDS, unmetOf } from '../report/outline.js';
import type { Report } from '../report/report.js';
import { unaccountedIn } from '../report/unchecked.js';

/** GitHub shows no more of each level for a step. */
const MOST_ANNOTATIONS = 10;

export function annotate(level: 'error' | 'warning', problems: readonly Problem[]): void {
  for (const problem of problems.slice(0, MOST_ANNOTATIONS)) {
    const file =
      problem.file && relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(problem.file)).replaceAll(sep, '/');
    core[level](describeProblem(problem).slice(0, 4000), {
      title: 'Driftgate',
      file,
      startLine: problem.line,
      startColumn: problem.column,
    });
  }
}

export function annotateReport(report: Report): void {
  const inputs = report.scenarios.flatMap((scenario) => scenario.inputs?.problems ?? []);
  const failing = outlineOf(report).domains.flatMap(({ domain, label }) => {
    if (['pass', 'error', 'invalid_inputs'].includes(domain.status)) return [];
    const state =
      domain.variables.changed > 0 ? `${describeCount(domain)} variables changed` : STATUS_WORDS[domain.status];
    return [{ file: domain.expected_path, message: `${label}: ${state}.` }];
  });
  annotate('error', [
    ...errorsOf(report),
    ...inputs.filter(({ severity }) => severity === 'error'),
    ...failing,
    ...unmetOf(report),
    ...unaccountedIn(report).map(({ name, detail }) => ({ message: `${name} is not checked: ${detail}.` })),
  ]);
  annotate('warning', [
    ...inputs.filter(({ severity }) => severity === 'fixed'),
    ...report.scenarios.flatMap(({ warnings = [] }) => warnings),
  ]);
}
