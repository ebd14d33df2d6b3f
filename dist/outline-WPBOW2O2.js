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
} from "./chunk-Z3VX27TD.js";
import "./chunk-FG3DDURX.js";
import "./chunk-S373GHZK.js";
import "./chunk-TUQ47QQM.js";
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
