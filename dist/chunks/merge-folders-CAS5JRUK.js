import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  mergeReportFolders
} from "./chunk-I5CESVFN.js";
import "./chunk-6Y7PEAHJ.js";
import "./chunk-JDCSJ32H.js";
import "./chunk-24EC2AG4.js";
import "./chunk-4BESLYZR.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-P36H6WC2.js";
import "./chunk-OOFJWHRZ.js";
import "./chunk-RYI4N6H3.js";
import "./chunk-2C2RT54B.js";
import "./chunk-2BVNIAUU.js";
import "./chunk-RSLP4X6Z.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-ML2EJ7UY.js";
import "./chunk-QKJC3KQ6.js";
import "./chunk-UNP4JD7Z.js";
import "./chunk-IEWITOLE.js";
import "./chunk-VL4FVEEF.js";
import "./chunk-Z5V2NS3F.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-3GZL77FY.js";
import "./chunk-7HS3XXWE.js";
import "./chunk-J56YUNJT.js";
import "./chunk-VX4HL5QL.js";
export {
  mergeReportFolders
};
