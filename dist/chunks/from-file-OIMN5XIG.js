import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  cow_schema_default,
  projectCow
} from "./chunk-KLNUPOXO.js";
import "./chunk-PTN4FZJR.js";
import {
  readSettings
} from "./chunk-VAS73C4Z.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-CXEP6V27.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-MO4WWS2B.js";
import "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import {
  didYouMean
} from "./chunk-ZP3KX2AR.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";

// src/dairy/cow/from-file.ts
function projectionFromFile(path) {
  const guesses = [];
  const { value, placeOf } = readSettings(path, cow_schema_default, guesses);
  const known = Object.keys(cow_schema_default.properties);
  const strangers = Object.keys(value).filter((key) => !known.includes(key));
  const warnings = strangers.map((key) => ({
    ...placeOf([key]),
    message: "This key is not known, and has no effect.",
    remedy: didYouMean(key, known)
  }));
  return { projection: projectCow(value, { placeOf }), warnings: [...guesses, ...warnings] };
}
export {
  projectionFromFile
};
