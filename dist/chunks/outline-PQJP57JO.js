import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  STATUS_WORDS,
  commandFor,
  errorsOf,
  headlineOf,
  leadOf,
  needsUpdate,
  outlineOf,
  titleOf,
  unmetOf
} from "./chunk-3GZL77FY.js";
import "./chunk-7HS3XXWE.js";
import "./chunk-J56YUNJT.js";
import "./chunk-VX4HL5QL.js";
export {
  STATUS_WORDS,
  commandFor,
  errorsOf,
  headlineOf,
  leadOf,
  needsUpdate,
  outlineOf,
  titleOf,
  unmetOf
};
