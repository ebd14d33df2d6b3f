import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  checkInputs,
  inputsSchema,
  readInputSpecification
} from "./chunk-ZZEZJOQM.js";
import "./chunk-5W7Q2HJL.js";
import "./chunk-RVY2KYYA.js";
import "./chunk-N4I23R3W.js";
import "./chunk-WOBVGXJ7.js";
import "./chunk-BZW4YSIK.js";
import "./chunk-2NQLLC5V.js";
import "./chunk-25DU36X6.js";
import "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-4T364JET.js";
import "./chunk-HCH7XSGM.js";
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  checkInputs,
  inputsSchema,
  readInputSpecification
};
