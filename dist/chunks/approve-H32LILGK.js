import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  approve
} from "./chunk-XYO6OBIU.js";
import "./chunk-EQ4EVGA6.js";
import "./chunk-7QW3HBKA.js";
import "./chunk-JF5AJLKF.js";
import "./chunk-NPK2GTP7.js";
import "./chunk-IG65HVTG.js";
import "./chunk-5WKIYKKC.js";
import "./chunk-TDRECQS4.js";
import "./chunk-233Z62RH.js";
import "./chunk-VAS73C4Z.js";
import "./chunk-W5V5YH4B.js";
import "./chunk-JSJTDKTL.js";
import "./chunk-4CT362G5.js";
import "./chunk-XR2QSL2J.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-ESJ5XN6B.js";
import "./chunk-DXI72Z3S.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-WUSSWSBU.js";
import "./chunk-UE72ZJOC.js";
import "./chunk-B5TMU4DF.js";
import "./chunk-HCR43W2J.js";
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
import "./chunk-JCRRKBDG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-JPZ5XQ6F.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";
export {
  approve
};
