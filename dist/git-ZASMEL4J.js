import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  git,
  tryGit
} from "./chunk-BHUHKQYY.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  git,
  tryGit
};
