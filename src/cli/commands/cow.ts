import { Command } from 'commander';

export function cowCommand(): Command {
  return new Command('cow');
}
