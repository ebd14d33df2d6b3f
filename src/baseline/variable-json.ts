import type { Chunk } from '../files/write.js';
import { METADATA_KEY } from '../formats/json/metadata.js';
import type { Form, Variable } from '../results/pool.js';

/** A variable as the JSON value that stands for it in a document, in pieces. */
export function variableJson({ values, infoMaps, hasLoneInfoMap, metadata }: Variable, form: Form = 'entry'): Chunk[] {
  if (form !== 'entry') return form === 'array' ? values.json() : [values.spelling(0)!];
  const beside = infoMaps ? ['"info_maps":', ...(hasLoneInfoMap ? [infoMaps.spelling(0)!] : infoMaps.json()), ','] : [];
  const about = metadata ? [`"${METADATA_KEY}":${JSON.stringify(metadata)},`] : [];
  return ['{', ...about, ...beside, '"values":', ...values.json(), '}'];
}
