import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  findColumn,
  readCsv
} from "./chunk-E53W2RCE.js";
import {
  parseNumber
} from "./chunk-OOTIB3WS.js";
import {
  suggestChoice
} from "./chunk-ZP3KX2AR.js";
import {
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// src/dairy/ration/feeds.ts
var FEED_TYPES = ["forage", "concentrate", "mineral", "other"];
var NUMBERS = {
  ...Object.fromEntries(["EE", "NDF", "Ca", "P", "N_A", "N_B", "dRUP"].map((name) => [name, [100]])),
  // Urea counts as 281 % protein, and fat as up to 225 % digestible nutrients.
  CP: [300],
  TDN: [230],
  DE: [10],
  Kd: [1e3],
  price: [Infinity],
  K: [100, 0],
  DM: [100, NaN],
  min_kg: [100, 0],
  max_kg: [Infinity, 100]
};
function readFeeds(path) {
  const table = readCsv(path);
  const { file } = table;
  const needed = ["id", "type", ...Object.keys(NUMBERS).filter((name) => NUMBERS[name].length === 1)];
  throwIfAny(
    needed.filter((name) => findColumn(table, name) < 0).map((name) => ({ file, line: 1, message: `The column "${name}" is missing.`, remedy: "Add it." }))
  );
  const problems = table.rows.length ? [] : [{ file, message: "The file lists no feeds.", remedy: "Give a row for each." }];
  const seen = /* @__PURE__ */ new Set();
  const feeds = table.rows.map((cells, row) => {
    const cell = (name) => cells[findColumn(table, name)] ?? "";
    const complain = (key, remedy) => problems.push({ file, line: table.lines[row], key, message: `Found "${cell(key)}".`, remedy });
    const numbers = Object.entries(NUMBERS).map(([name, [most, fallback]]) => {
      const value = parseNumber(cell(name));
      if (Number.isNaN(value) && fallback !== void 0) return [name, fallback];
      if (value === void 0 || !(value >= 0 && value <= most && value < Infinity))
        complain(name, most < Infinity ? `Give a number from 0 to ${most}.` : "Give a number, 0 or more.");
      return [name, value];
    });
    const flag = (name) => {
      if (!/^(true|false|yes|no|1|0|)$/i.test(cell(name))) complain(name, "Give true or false.");
      return /^(true|yes|1)$/i.test(cell(name));
    };
    const [id, type] = [cell("id"), cell("type").toLowerCase()];
    const feed = {
      id,
      name: cell("name") || id,
      type,
      is_fat: flag("is_fat"),
      is_wet_forage: flag("is_wet_forage"),
      ...Object.fromEntries(numbers)
    };
    if (!FEED_TYPES.includes(feed.type)) complain("type", suggestChoice(type, FEED_TYPES));
    if (id === "" || seen.has(id)) complain("id", "Give each feed an id of its own.");
    if (feed.min_kg > feed.max_kg) complain("min_kg", 'It may not be above "max_kg".');
    seen.add(id);
    return feed;
  });
  throwIfAny(problems);
  return feeds;
}

export {
  readFeeds
};
