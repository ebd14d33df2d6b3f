import type { Chunk } from '../files/write.js';
import type { Form, Variable } from '../results/pool.js';

/** A variable as the JSON value that stands for it in a document, in pieces. */
export function variableJson({ values, infoMaps, hasLoneInfoMap }: Variable, form: Form = 'entry'): Chunk[] {
  if (form !== 'entry') return form === 'array' ? values.json() : [values.spelling(0)!];
  const beside = infoMaps ? ['"info_maps":', ...(hasLoneInfoMap ? [infoMaps.spelling(0)!] : infoMaps.json()), ','] : [];
  return ['{', ...beside, '"values":', ...values.json(), '}'];
}
