import { applyEdits, modify, parse, type JSONPath } from 'jsonc-parser';
import type { Settings } from '../../config/settings.js';
import { DriftgateError } from '../../files/problems.js';
import { readText, targetOf } from '../../files/read.js';
import { replaceFiles } from '../../files/write.js';
import { passOverIn, rulesIn, type Proposal } from './proposal.js';

interface DomainProposals {
  scenario: string;
  name: string;
  proposals: Proposal[];
}

/** Adds the proposals to a configuration's lists. Its comments and layout stay. */
export function writeProposals(path: string, domains: readonly DomainProposals[]): void {
  let text = readText(path);
  const { scenarios } = parse(text) as Partial<Settings>;
  if (!scenarios) {
    const remedy = 'Add the rules by hand, or leave --write out to see them.';
    throw new DriftgateError({ file: path, message: "--write changes only Driftgate's own configuration.", remedy });
  }
  for (const { scenario, name, proposals } of domains) {
    const index = scenarios[scenario]!.domains.findIndex(({ domain }) => domain === name);
    for (const rule of rulesIn(proposals))
      text = appended(text, ['scenarios', scenario, 'domains', index, 'rules'], rule);
    for (const entry of passOverIn(proposals)) text = appended(text, ['scenarios', scenario, 'pass_over'], entry);
  }
  replaceFiles([[targetOf(path), text]]);
}

function appended(text: string, list: JSONPath, item: object): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
  return applyEdits(text, modify(text, [...list, -1], item, { isArrayInsertion: true, formattingOptions }));
}
