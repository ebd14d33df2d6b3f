import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  runDairyModel
} from "./chunk-47JLLW54.js";
import "./chunk-KLNUPOXO.js";
import "./chunk-TVL6IUHA.js";
import "./chunk-PTN4FZJR.js";
import "./chunk-LJP7FZMU.js";
import "./chunk-H6RJRJST.js";
import "./chunk-VAS73C4Z.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-WUSSWSBU.js";
import "./chunk-TAOPWQY6.js";
import "./chunk-6US2QL6G.js";
import "./chunk-HCR43W2J.js";
import "./chunk-CXEP6V27.js";
import "./chunk-E53W2RCE.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-OOTIB3WS.js";
import "./chunk-MO4WWS2B.js";
import "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";
export {
  runDairyModel
};
