// An exact comparison, with no tolerance and no explanation.
import jsonPatch from 'fast-json-patch';
import { documents } from './json-parse.mjs';

console.log(jsonPatch.compare(documents[0].expected_results, documents[1]).length);
