import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  renderTerminal,
  renderUpdate,
  validationLines
} from "./chunk-SPQQAMWE.js";
import "./chunk-AC3D7KHF.js";
import "./chunk-DDXEB76B.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-BMBF45NQ.js";
import "./chunk-Z3VX27TD.js";
import "./chunk-FG3DDURX.js";
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  renderTerminal,
  renderUpdate,
  validationLines
};
