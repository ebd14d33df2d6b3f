import { distance } from 'fastest-levenshtein';

/** `Did you mean "x"?` for the candidate nearest to a mistyped name, if one is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least && edits < candidate.length) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? undefined : `Did you mean "${nearest}"?`;
}

const MOST_CHOICES = 12;

/** The remedy for a name that is not among the choices: the nearest one, or else the list. */
export function suggestChoice(name: string, choices: readonly string[]): string {
  const listed = choices.slice(0, MOST_CHOICES).join(', ') + (choices.length > MOST_CHOICES ? ', …' : '.');
  return didYouMean(name, choices) ?? `Choose from: ${listed}`;
}
