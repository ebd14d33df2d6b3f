import { arrayOf, kindOf } from '../files/json/compact.js';
import type { JsonPath } from '../files/json/value.js';
import { indexRows } from '../results/column.js';
import { documentChunks, type Variable } from '../results/pool.js';
import type { Aligned } from './pair/tables.js';
import { findingsIn, wholeFinding, type Finding } from '../explain/changes.js';
import type { Gauge } from './gauge.js';
import type { Edit, Reach } from '../baseline/patch/edit.js';
import { replacedBy, seriesEdits, type SeriesEdits } from '../baseline/patch/series-edits.js';
import type { Treatment } from './rules.js';
import { compareSeries, type SeriesPair } from './series.js';
import { EXACT } from './tolerance.js';

/** The verdict on a variable that both sides have. It passes if there are no findings. */
export interface VariableComparison {
  findings: Finding[];
  gauges: { field?: string; gauge: Gauge; isExact: boolean }[];
  ignoredFields: string[];
  /** The edits that mend it, given the path at which it stands in the expected document. */
  edits: (path: JsonPath, reach: Reach) => Iterable<Edit>;
}

const isScalar = ({ origin }: Variable): boolean => origin?.form === 'scalar';

/** In two plain documents, `5` and `[5]` are not the same. A pool has no way to tell them apart. */
const differInForm = (a: Variable, b: Variable): boolean =>
  a.origin !== undefined && b.origin !== undefined && isScalar(a) !== isScalar(b);

export function hasSameText(expected: Variable, actual: Variable): boolean {
  const [ours, theirs] = [expected.infoMaps, actual.infoMaps];
  return (
    expected.values.equals(actual.values) &&
    (ours && theirs ? ours.equals(theirs) : ours === theirs) &&
    !differInForm(expected, actual)
  );
}

/** The verdict alone, for less work. */
export function variablesAgree(expected: Variable, actual: Variable, treatment: Treatment): boolean {
  if (hasSameText(expected, actual)) return true;
  if (differInForm(expected, actual) || !expected.infoMaps !== !actual.infoMaps) return false;
  return (
    !compareSeries(expected.values, actual.values, treatment).fails &&
    !compareInfoMaps(expected, actual, treatment)?.fails
  );
}

/** `original` is the actual variable before any rule moved its rows. */
export function compareVariable(
  name: string,
  sides: Aligned,
  original: Variable,
  treatment: Treatment,
): VariableComparison {
  const { expected, actual, expectedRows } = sides;
  const values = compareSeries(expected.values, actual.values, treatment);
  const infoMaps = compareInfoMaps(expected, actual, treatment);
  const findings = [
    ...(values.fails ? findingsIn(name, values, sides) : []),
    ...(infoMaps?.fails ? findingsIn(name, infoMaps, sides, 'info_maps') : []),
  ];

  const hasSameParts = !expected.infoMaps === !actual.infoMaps;
  if (!hasSameParts) {
    findings.push(
      wholeFinding({ variable: name, field: 'info_maps' }, { pattern: actual.infoMaps ? 'added' : 'removed' }, actual),
    );
  }
  if (differInForm(expected, actual) && findings.length === 0) {
    const sentence = isScalar(actual) ? 'The list is now a single value.' : 'The single value is now a list.';
    findings.push({
      change: { variable: name, pattern: 'changed', sentence, steps: { changed: 1, expected: 1, actual: 1 } },
    });
  }

  const gauges = values.columns.map(({ field, gauge, tolerance }) => ({ field, gauge, isExact: tolerance === EXACT }));
  const verdict = { findings, gauges, ignoredFields: values.ignoredFields };
  if (findings.length === 0) return { ...verdict, edits: () => [] };

  // Info maps that run beside moved rows must move with them, which only a whole replacement is sure to do.
  const isEntry = (expected.origin?.form ?? 'entry') === 'entry';
  const isWhole =
    isScalar(expected) || differInForm(expected, actual) || !hasSameParts || (expectedRows && actual.infoMaps);
  if (isWhole) return { ...verdict, edits: wholeEdits(original, expected) };
  const infoEdits =
    infoMaps &&
    (kindOf(actual.infoMaps!) === 'array' && kindOf(expected.infoMaps!) === 'array'
      ? seriesEdits(infoMaps, actual.infoMaps!)
      : replacedBy(actual.infoMaps!));
  return { ...verdict, edits: partEdits(seriesEdits(values, original.values, expectedRows), infoEdits, isEntry) };
}

function compareInfoMaps(
  { infoMaps: ours }: Variable,
  { infoMaps: theirs }: Variable,
  treatment: Treatment,
): SeriesPair | undefined {
  if (!ours || !theirs || ours.equals(theirs)) return undefined;
  const asArray = (text: Buffer) => (kindOf(text) === 'array' ? text : arrayOf([text]));
  return compareSeries(asArray(ours), asArray(theirs), {
    ...treatment,
    toleranceOf: (field) => treatment.toleranceOf(`info_maps.${field}`),
  });
}

function wholeEdits(actual: Variable, expected: Variable): VariableComparison['edits'] {
  const staysScalar = isScalar(expected) && !actual.infoMaps && indexRows(actual.values).starts.length === 1;
  const form = expected.origin && (actual.origin?.form ?? (staysScalar ? 'scalar' : 'entry'));
  return (path) => [{ op: 'replace', path, value: documentChunks(actual, form) }];
}

function partEdits(
  values: SeriesEdits,
  infoMaps: SeriesEdits | undefined,
  isEntry: boolean,
): VariableComparison['edits'] {
  return function* (path, reach) {
    if (infoMaps) yield* infoMaps([...path, 'info_maps'], reach);
    yield* values(isEntry ? [...path, 'values'] : path, reach);
  };
}
