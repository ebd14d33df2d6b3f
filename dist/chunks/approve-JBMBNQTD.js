import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  approve
} from "./chunk-K4EZZ472.js";
import "./chunk-Q2PHSSHL.js";
import "./chunk-FHWW2CV6.js";
import "./chunk-4DPTJSCV.js";
import "./chunk-NIDRPWRL.js";
import "./chunk-P4CH7BZA.js";
import "./chunk-S2VM272M.js";
import "./chunk-H4HNXZXZ.js";
import "./chunk-24EC2AG4.js";
import "./chunk-NRV2QKY4.js";
import "./chunk-4BESLYZR.js";
import "./chunk-BLI65XMN.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-P36H6WC2.js";
import "./chunk-VTENLT5Z.js";
import "./chunk-OOFJWHRZ.js";
import "./chunk-RYI4N6H3.js";
import "./chunk-WUSSWSBU.js";
import "./chunk-E4VQ4NHJ.js";
import "./chunk-HCR43W2J.js";
import "./chunk-RSLP4X6Z.js";
import "./chunk-WVUYL4IM.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-ML2EJ7UY.js";
import "./chunk-QKJC3KQ6.js";
import "./chunk-UNP4JD7Z.js";
import "./chunk-IEWITOLE.js";
import "./chunk-VL4FVEEF.js";
import "./chunk-Z5V2NS3F.js";
import "./chunk-ZWURE7KI.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-J56YUNJT.js";
import "./chunk-VX4HL5QL.js";
export {
  approve
};
