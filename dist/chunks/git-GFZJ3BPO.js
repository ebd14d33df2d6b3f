import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  git,
  tryGit
} from "./chunk-YLIH4K73.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";
export {
  git,
  tryGit
};
