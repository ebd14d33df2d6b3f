import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  DEFAULT_OUT,
  isReportFile,
  keepOutOfGit,
  openOutFolder,
  rewriteReport,
  startReport,
  writeReport
} from "./chunk-TDRECQS4.js";
import "./chunk-233Z62RH.js";
import "./chunk-VAS73C4Z.js";
import "./chunk-XR2QSL2J.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-DXI72Z3S.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-B5TMU4DF.js";
import "./chunk-2BVNIAUU.js";
import "./chunk-CXEP6V27.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-TAWWKZKW.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-MO4WWS2B.js";
import "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-JPZ5XQ6F.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";
export {
  DEFAULT_OUT,
  isReportFile,
  keepOutOfGit,
  openOutFolder,
  rewriteReport,
  startReport,
  writeReport
};
