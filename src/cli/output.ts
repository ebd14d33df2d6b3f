import { Option } from 'commander';
import picocolors from 'picocolors';
import { describeProblem, type Problem } from '../files/problems.js';
import { inert } from '../report/inert.js';

export interface JsonFlag {
  json?: boolean;
}

export const jsonOption = (): Option => new Option('--json', 'print the machine-readable result, and nothing else');

const { NO_COLOR, FORCE_COLOR = '0', TERM } = process.env;
export const colours = picocolors.createColors(
  !NO_COLOR && (FORCE_COLOR !== '0' || (process.stdout.isTTY && TERM !== 'dumb') || false),
);

/** Prints a command's result on standard output: the data under `--json`, else the text for people. */
export function printResult(options: JsonFlag, data: unknown, text: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(data) : text()}\n`);
}

/** Progress and warnings go to standard error, so that standard output holds only the result. */
export function printProgress(message: string): void {
  process.stderr.write(`${message}\n`);
}

export function printProblems(severity: 'error' | 'warning', problems: readonly Problem[]): void {
  for (const problem of problems) printProgress(`${severity}: ${inert(describeProblem(problem))}`);
}
