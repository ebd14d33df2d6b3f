#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { describeProblem, DriftgateError } from '../files/problems.js';
import { cowCommand } from './commands/cow.js';
import { fitCommand } from './commands/fit.js';
import { graphCommand } from './commands/graph.js';
import { rationCommand } from './commands/ration.js';
import { validateCommand } from './commands/validate.js';
import { EXIT, printProgress } from './output.js';

const program = new Command('driftgate').description(description).version(version).exitOverride();
for (const command of [validateCommand, graphCommand, fitCommand, cowCommand, rationCommand]) {
  program.addCommand(command().exitOverride());
}

try {
  await program.parseAsync();
} catch (error) {
  const isHelp = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = isHelp ? EXIT.pass : EXIT.noVerdict;
  if (error instanceof DriftgateError) {
    for (const problem of error.problems) printProgress(`error: ${describeProblem(problem)}`);
    if (process.argv.includes('--json')) console.log(JSON.stringify({ status: 'error', problems: error.problems }));
  } else if (!(error instanceof CommanderError)) {
    console.error('This is a bug in Driftgate. Please report it with the text below.\n', error);
  }
}
