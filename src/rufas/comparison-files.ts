// RuFaS's own results file, for the tools and habits that look for `end_to_end_testing_passing`.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { differencesBetween } from '../compare/nested.js';
import { treatmentsFor } from '../compare/rules.js';
import { decodeJson, kindOf } from '../files/json/compact.js';
import { readJsonDocument } from '../files/json/document.js';
import { formatJson, isJsonObject, type JsonPath } from '../files/json/value.js';
import { safeFileName } from '../files/paths.js';
import { collecting, type Problem } from '../files/problems.js';
import { concatenate, writeFile } from '../files/write.js';
import { rufasTimestamp } from '../numeric/dates.js';
import { DISCLAIMER } from '../formats/json/variables.js';
import { namesMatching } from '../results/pattern.js';
import { documentChunks, type Variable } from '../results/pool.js';
import { isFolder } from '../formats/read-results.js';
import type { Expectation } from '../config/load-domains.js';
import type { Evaluation } from '../pipeline/run-scenarios.js';
import { observedRange, type Judgement } from '../pipeline/domain-report.js';

/** The patch holds every difference. This file is for people. */
const MOST_DIFFERENCES = 5000;

/** Writes a file for each `e2e_comparison_*` filter, beside the model's results and into the report's folder. */
export function writeComparisonFiles(
  { scenario, judgements, results, report }: Evaluation,
  out: string | undefined,
): void {
  const { model, rufas, expectations, name } = scenario;
  if (model.kind !== 'external' || !results) return;
  const folders = new Set(
    rufas?.filtersDirectory ? [rufas.filtersDirectory] : expectations.map(({ domain }) => dirname(domain.expectedPath)),
  );
  const filters = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^e2e_comparison_.*\.json$/.test(file))
      .map((file) => join(folder, file)),
  );
  if (filters.length === 0) return;

  const items = new Map(
    judgements.flatMap((judgement, index) =>
      itemsOf(expectations[index]!, judgement).map(([item, payload]) => [`${judgement.report.name}.${item}`, payload]),
    ),
  );
  const disclaimer = results.domains
    .flatMap((domain) =>
      'disclaimer' in domain && domain.disclaimer ? [`"${DISCLAIMER}": ${domain.disclaimer.toString()}`] : [],
    )
    .slice(0, 1);
  const besideResults = !model.results.includes('{seed}') && isFolder(model.results) ? model.results : undefined;
  const problems: Problem[] = [];
  for (const path of filters) {
    collecting(problems, () => {
      const { value } = readJsonDocument(path);
      if (!isJsonObject(value) || typeof value.name !== 'string' || !Array.isArray(value.filters)) return;
      const selected = Array.from(
        namesMatching(value.filters.map(formatPattern), items.keys()),
        (key) => `${JSON.stringify(key)}: {"values": [${formatJson(items.get(key))}]}`,
      );
      const file = `${safeFileName(rufas?.outputPrefix ?? name)}_comparison_${safeFileName(value.name)}_${rufasTimestamp(new Date())}.json`;
      for (const folder of selected.length ? [besideResults, out] : []) {
        if (folder !== undefined)
          writeFile(join(folder, file), `{\n  ${[...disclaimer, ...selected].join(',\n  ')}\n}\n`);
      }
    });
  }
  if (problems.length > 0) report.warnings = [...(report.warnings ?? []), ...problems];
}

const formatPattern = (pattern: unknown): string => (typeof pattern === 'string' ? pattern : formatJson(pattern));

function itemsOf(expectation: Expectation, judgement: Judgement): [item: string, payload: unknown][] {
  const { report, differences, intended, actual } = judgement;
  const { mustChange, ranges } = expectation.lists;
  const reasons = (kind: string) =>
    new Map(report.violations.filter((each) => each.kind === kind).map(({ variable, message }) => [variable, message]));
  const items: [string, unknown][] = Object.entries(differenceItems(expectation, judgement)).filter(
    ([, entries]) => Object.keys(entries).length > 0,
  );
  if (differences.length > 0)
    items.push([
      'changed_variables',
      differences.flatMap((each) => (each.kind === 'renamed' ? [each.name, each.newName] : each.name)).sort(),
    ]);

  if ([...mustChange].some((name) => expectation.expected.has(name))) {
    items.push(
      ['must_change_satisfied', intended.map(({ name }) => name).sort()],
      ['must_change_violations', Object.fromEntries(reasons('must_change'))],
    );
  }
  const faults = reasons('accepted_range');
  const ranged = [...ranges]
    .filter(([name]) => expectation.expected.has(name))
    .map(([name, range]) => {
      const observed = actual.has(name) ? observedRange(actual.get(name)!) : undefined;
      return [
        name,
        { ...range, observed_min: observed?.min, observed_max: observed?.max, reason: faults.get(name) },
      ] as const;
    });
  if (ranged.length > 0) {
    items.push(
      ['accepted_range_satisfied', Object.fromEntries(ranged.filter(([name]) => !faults.has(name)))],
      ['accepted_range_violations', Object.fromEntries(ranged.filter(([name]) => faults.has(name)))],
    );
  }
  return [...items, ['end_to_end_testing_passing', report.status === 'pass']];
}

function differenceItems({ expected, policy }: Expectation, { differences, actual }: Judgement) {
  const blank = (): Record<string, unknown> => ({});
  const items = {
    values_changed: blank(),
    type_changes: blank(),
    dictionary_item_added: blank(),
    dictionary_item_removed: blank(),
    iterable_item_added: blank(),
    iterable_item_removed: blank(),
  };
  const names = differences.flatMap((each) => (each.kind === 'renamed' ? [each.name, each.newName] : each.name));
  const treatments = treatmentsFor(names, policy);
  const entryOf = (variable: Variable | undefined) => variable && concatenate(documentChunks(variable));
  let count = 0;
  for (const name of names) {
    for (const leaf of differencesBetween(
      entryOf(expected.get(name)),
      entryOf(actual.get(name)),
      treatments.of(name).tolerance,
    )) {
      if (count++ >= MOST_DIFFERENCES) return items;
      const key = pythonPath([name, ...leaf.path]);
      if (leaf.expected && leaf.actual) {
        const values = { new_value: decodeJson(leaf.actual), old_value: decodeJson(leaf.expected) };
        if (kindOf(leaf.expected) === kindOf(leaf.actual)) items.values_changed[key] = values;
        else
          items.type_changes[key] = {
            old_type: pythonType(leaf.expected),
            new_type: pythonType(leaf.actual),
            ...values,
          };
      } else {
        const container = typeof leaf.path.at(-1) === 'number' ? 'iterable' : 'dictionary';
        items[`${container}_item_${leaf.actual ? 'added' : 'removed'}`][key] = decodeJson(
          (leaf.actual ?? leaf.expected)!,
        );
      }
    }
  }
  return items;
}

/** `root['name']['values'][3]` */
function pythonPath(path: JsonPath): string {
  return `root${path.map((step) => (typeof step === 'number' ? `[${step}]` : step.includes("'") ? `["${step}"]` : `['${step}']`)).join('')}`;
}

function pythonType(text: Buffer): string {
  const number = /^-?\d+$/.test(text.toString('latin1', 0, 400)) ? 'int' : 'float';
  return { object: 'dict', array: 'list', string: 'str', boolean: 'bool', null: 'NoneType', number }[kindOf(text)];
}
