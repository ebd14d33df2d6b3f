import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  apply
} from "./chunk-AH32LBBN.js";
import "./chunk-PKJBNDZM.js";
import "./chunk-AHLKOZUM.js";
import "./chunk-NRV2QKY4.js";
import "./chunk-4BESLYZR.js";
import "./chunk-BLI65XMN.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-P36H6WC2.js";
import "./chunk-VTENLT5Z.js";
import "./chunk-OOFJWHRZ.js";
import "./chunk-RYI4N6H3.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-ML2EJ7UY.js";
import "./chunk-QKJC3KQ6.js";
import "./chunk-UNP4JD7Z.js";
import "./chunk-IEWITOLE.js";
import "./chunk-VL4FVEEF.js";
import "./chunk-Z5V2NS3F.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-VX4HL5QL.js";
export {
  apply
};
