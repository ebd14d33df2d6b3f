import { Command } from 'commander';

export function rationCommand(): Command {
  return new Command('ration');
}
