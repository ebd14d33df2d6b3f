import type { GraphSettings } from './filter.js';
import type { Series } from './series.js';
import type { Warn } from './style.js';

type Named = Pick<Series, 'name' | 'unit'>;

/** A label for each series. */
export function labelsFor(series: readonly Named[], settings: Partial<GraphSettings>, warn: Warn): string[] {
  const {
    legend,
    display_units: showsUnits = true,
    omit_legend_prefix: omitsPrefix = false,
    omit_legend_suffix: omitsSuffix = false,
  } = settings;
  const withUnit = (text: string, unit: string | undefined) => (showsUnits && unit ? `${text} (${unit})` : text);
  if (legend?.length === series.length) {
    return assign(
      legend,
      series.map(({ name, unit }) => withUnit(shortened(name, true, false), unit)),
      warn,
    );
  }
  if (legend?.length)
    warn('legend', `It has ${legend.length} labels for ${series.length} series, so the series' own names are shown.`);
  const formsOf = ({ name, unit }: Named) =>
    [
      shortened(name, omitsPrefix, omitsSuffix),
      shortened(name, omitsPrefix, false),
      shortened(name, false, omitsSuffix),
      name,
    ].map((text) => withUnit(text, unit));
  return firstDistinct(series.map(formsOf));
}

/** The first form of each label, but those that would read alike move on to their next. */
function firstDistinct(forms: readonly string[][]): string[] {
  const labels = forms.map(([first]) => first!);
  const mustMove = (own: string[]) => own.length > 1 && labels.indexOf(own[0]!) !== labels.lastIndexOf(own[0]!);
  return forms.some(mustMove) ? firstDistinct(forms.map((own) => (mustMove(own) ? own.slice(1) : own))) : labels;
}

/** `Reporter.send.nitrate.field='a'` has the prefix `Reporter.send` and the suffix `field='a'`. */
function shortened(name: string, omitsPrefix: boolean, omitsSuffix: boolean): string {
  const parts = name.split('.');
  if (parts.length === 1 || !(omitsPrefix || omitsSuffix)) return name;
  if (parts.length === 2) return parts[1]!;
  const rest = parts.slice(omitsPrefix ? (/^[A-Z][a-z\d]/.test(name) ? 2 : 1) : 0);
  return (omitsSuffix && rest.length > 1 && rest.at(-1)!.includes('=') ? rest.slice(0, -1) : rest).join('.');
}

/**
 * RuFaS hands labels out in the order of the sorted names, and real filters get that order wrong. So where the labels'
 * own words tell which series each is for, those decide.
 */
function assign(labels: readonly string[], names: readonly string[], warn: Warn): string[] {
  const sorted = [...names.keys()].sort((a, b) => (names[a]! < names[b]! ? -1 : Number(names[a]! > names[b]!)));
  const inOrder = names.map((_, index) => sorted.indexOf(index));
  const byWords = matchByWords(
    labels.map(wordsOf),
    names.map((name) => wordsOf(name.replace(/ \(.*\)$/, ''))),
    inOrder,
  );
  if (byWords?.some((label, index) => label !== inOrder[index])) {
    warn('legend', "The labels are not in the order of the series' names, so they were matched by their words.");
  }
  return (byWords ?? inOrder).map((label) => labels[label]!);
}

function wordsOf(text: string): Set<string> {
  const words = text.match(/[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
  return new Set(words.map((word) => word.toLowerCase().replace(/(?<=.)s$/, '')));
}

/** The label of each series. Undefined unless words settle all of them but one, and no number contradicts the result. */
function matchByWords(labels: Set<string>[], names: Set<string>[], inOrder: number[]): number[] | undefined {
  const telling = (words: Set<string>) =>
    [...words].filter((word) => names.some((name) => name.has(word)) && !names.every((name) => name.has(word)));
  const [labelWords, nameWords] = [labels.map(telling), names.map(telling)];
  const pairs = nameWords.flatMap((own, series) =>
    labelWords.map((words, label) => {
      const shared = words.filter((word) => own.includes(word)).length;
      return {
        series,
        label,
        score: shared && shared / (words.length + own.length - shared),
        isInOrder: inOrder[series] === label,
      };
    }),
  );
  const assigned = names.map(() => -1);
  let guesses = 0;
  for (const { series, label, score } of pairs.sort(
    (a, b) => b.score - a.score || Number(b.isInOrder) - Number(a.isInOrder),
  )) {
    if (assigned[series]! >= 0 || assigned.includes(label)) continue;
    assigned[series] = label;
    if (score === 0) guesses++;
  }
  // "Layer 1" and "Layer 2" may well be meant for layers 0 and 1.
  const contradicts = (label: number, series: number) =>
    [...labels[label]!].some((word) => /^\d/.test(word) && !names[series]!.has(word));
  return guesses > 1 || assigned.some(contradicts) ? undefined : assigned;
}
