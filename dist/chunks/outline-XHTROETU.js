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
} from "./chunk-JPZ5XQ6F.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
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
