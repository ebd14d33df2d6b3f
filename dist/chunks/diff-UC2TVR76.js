import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  diff
} from "./chunk-WS7HRIEN.js";
import "./chunk-7UQG7YHT.js";
import "./chunk-QDW4W2AJ.js";
import "./chunk-6ZFVRISJ.js";
import "./chunk-EHJ5I666.js";
import "./chunk-KDAZYGQS.js";
import "./chunk-IG65HVTG.js";
import "./chunk-5WKIYKKC.js";
import "./chunk-TDRECQS4.js";
import "./chunk-233Z62RH.js";
import "./chunk-VAS73C4Z.js";
import "./chunk-UAPVNTZG.js";
import "./chunk-TC4E7IQL.js";
import "./chunk-JSJTDKTL.js";
import "./chunk-4CT362G5.js";
import "./chunk-XR2QSL2J.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-ESJ5XN6B.js";
import "./chunk-DXI72Z3S.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-WUSSWSBU.js";
import "./chunk-B5TMU4DF.js";
import "./chunk-2BVNIAUU.js";
import "./chunk-CXEP6V27.js";
import "./chunk-E53W2RCE.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-TAWWKZKW.js";
import "./chunk-4NI5GXM4.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-OOTIB3WS.js";
import "./chunk-MO4WWS2B.js";
import "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-JPZ5XQ6F.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";
export {
  diff
};
