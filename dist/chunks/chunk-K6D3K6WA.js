import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  __esm
} from "./chunk-VX4HL5QL.js";

// src/files/shipped.ts
function shippedUrl(name) {
  return new URL(`../${name}`, import.meta.url);
}
var init_shipped = __esm({
  "src/files/shipped.ts"() {
    "use strict";
  }
});

export {
  shippedUrl,
  init_shipped
};
