import { nameOf } from '../explain/change.js';
import { describeProblem, type Problem } from '../files/problems.js';
import { describeCount } from './figures-in-words.js';
import { escapeMarkup } from './markup.js';
import { STATUS_WORDS } from './outline.js';
import type { DomainReport, Report, ScenarioReport } from './report.js';
import { unaccountedIn } from './unchecked.js';

const MOST_LINES = 200;

interface Case {
  name: string;
  fault?: { tag: 'failure' | 'error'; message: string; lines: string[] };
}

/** A suite for each scenario, and a case for each domain. */
export function renderJUnit({ scenarios, problems }: Report): string {
  const suites = scenarios.map((scenario) => ({ name: scenario.name, cases: casesOf(scenario) }));
  if (problems.length > 0)
    suites.unshift({ name: 'driftgate', cases: [problemCase('configuration', 'error', problems)] });
  const counts = (cases: Case[]) => {
    const count = (tag: string) => cases.filter(({ fault }) => fault?.tag === tag).length;
    return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
  };
  const lines = suites.flatMap(({ name, cases }) => [
    `  <testsuite name="${escapeMarkup(name)}" ${counts(cases)}>`,
    ...cases.map((each) => caseXml(name, each)),
    '  </testsuite>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="driftgate" ${counts(suites.flatMap(({ cases }) => cases))}>`,
    ...lines,
    '</testsuites>',
    '',
  ].join('\n');
}

function casesOf(scenario: ScenarioReport): Case[] {
  const invalid = scenario.inputs?.problems.filter(({ severity }) => severity === 'error');
  return [
    ...(invalid ? [problemCase('inputs', 'failure', invalid)] : []),
    ...scenario.domains.map((domain) => domainCase(domain, scenario)),
    ...(scenario.fails_unchecked ? [problemCase('unchecked', 'failure', uncheckedProblems(scenario))] : []),
    ...(scenario.broken_invariants ? [problemCase('invariants', 'failure', scenario.broken_invariants)] : []),
  ];
}

const uncheckedProblems = (scenario: ScenarioReport): Problem[] =>
  unaccountedIn({ scenarios: [scenario] }).map(({ name, detail }) => ({
    message: `${name} is not checked: ${detail}.`,
  }));

function problemCase(name: string, tag: 'failure' | 'error', problems: Problem[]): Case {
  return { name, fault: problems[0] && { tag, message: problems[0].message, lines: problems.map(describeProblem) } };
}

function domainCase(domain: DomainReport, scenario: ScenarioReport): Case {
  const { name, status, changes, violations, problems, variables } = domain;
  if (status === 'pass') return { name };
  const lines = [
    ...[...scenario.problems, ...problems].map(describeProblem),
    ...violations.map(({ variable, message }) => `${variable}: ${message}`),
    ...changes.slice(0, MOST_LINES + 1).map((change) => `${nameOf(change)}: ${change.sentence}`),
    ...(status === 'error' && scenario.log ? [scenario.log] : []),
  ];
  const message = variables.changed > 0 ? `${describeCount(domain)} variables changed` : STATUS_WORDS[status];
  return { name, fault: { tag: status === 'error' ? 'error' : 'failure', message, lines } };
}

function caseXml(suite: string, { name, fault }: Case): string {
  const opening = `    <testcase classname="${escapeMarkup(suite)}" name="${escapeMarkup(name)}"`;
  if (!fault) return `${opening}/>`;
  const body = escapeMarkup(
    [...fault.lines.slice(0, MOST_LINES), ...(fault.lines.length > MOST_LINES ? ['…'] : [])].join('\n'),
  );
  return `${opening}>\n      <${fault.tag} message="${escapeMarkup(fault.message)}">${body}</${fault.tag}>\n    </testcase>`;
}
