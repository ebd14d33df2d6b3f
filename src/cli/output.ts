import { Option } from 'commander';

/** The exit codes are a promise to users. */
export const EXIT = { pass: 0, verdictAgainst: 1, noVerdict: 2 } as const;

export const jsonOption = (): Option => new Option('--json', 'print the machine-readable result, and nothing else');

/** Prints a command's result on standard output: the data under `--json`, else the text for people. */
export function printResult(options: { json?: boolean }, data: unknown, text: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(data) : text()}\n`);
}

/** Progress and warnings go to standard error, so that standard output holds only the result. */
export function printProgress(message: string): void {
  process.stderr.write(`${message}\n`);
}
