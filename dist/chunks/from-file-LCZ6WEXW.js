import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  cow_schema_default,
  projectCow
} from "./chunk-TNJZXYLG.js";
import "./chunk-PTN4FZJR.js";
import {
  readSettings
} from "./chunk-24EC2AG4.js";
import "./chunk-RYI4N6H3.js";
import "./chunk-RSLP4X6Z.js";
import "./chunk-UNP4JD7Z.js";
import "./chunk-VL4FVEEF.js";
import "./chunk-Z5V2NS3F.js";
import {
  didYouMean
} from "./chunk-ZP3KX2AR.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-J56YUNJT.js";
import "./chunk-VX4HL5QL.js";

// src/dairy/cow/from-file.ts
function projectionFromFile(path) {
  const { value, placeOf } = readSettings(path, cow_schema_default);
  const known = Object.keys(cow_schema_default.properties);
  const strangers = Object.keys(value).filter((key) => !known.includes(key));
  const warnings = strangers.map((key) => ({
    ...placeOf([key]),
    message: "This key is not known, and has no effect.",
    remedy: didYouMean(key, known)
  }));
  return { projection: projectCow(value, { placeOf }), warnings };
}
export {
  projectionFromFile
};
