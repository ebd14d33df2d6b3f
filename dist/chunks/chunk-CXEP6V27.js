import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  describePath
} from "./chunk-YTASG24W.js";

// src/files/json/place.ts
var keyAlone = (path) => ({ key: describePath(path) || void 0 });

export {
  keyAlone
};
