import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  cow_schema_default,
  projectCow
} from "./chunk-COX6P4DO.js";
import "./chunk-2Q2FSQKE.js";
import {
  readSettings
} from "./chunk-RVY2KYYA.js";
import "./chunk-N4I23R3W.js";
import "./chunk-WOBVGXJ7.js";
import "./chunk-P4XERN4I.js";
import "./chunk-25DU36X6.js";
import "./chunk-7JUINPWS.js";
import {
  didYouMean
} from "./chunk-XPNMQ7IR.js";
import "./chunk-4T364JET.js";
import "./chunk-HCH7XSGM.js";
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";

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
