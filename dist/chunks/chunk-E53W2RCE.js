import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  cellsOf,
  contentOf,
  splitTable
} from "./chunk-OOTIB3WS.js";
import {
  displayPath,
  readUtf8,
  refuseLongText
} from "./chunk-YTASG24W.js";
import {
  LIMITS
} from "./chunk-L5HFNVSG.js";
import {
  DriftgateError
} from "./chunk-KL3FAXB6.js";

// src/files/csv/table.ts
function readCsv(path, warnings) {
  const file = displayPath(path);
  const utf8 = readUtf8(path, warnings);
  refuseLongText(utf8, file);
  const table = splitTable(contentOf(utf8, file));
  refuseManyCells(table);
  return { file, columns: table.columns.map(({ name }) => name), rows: rowsOf(table), lines: [...table.lines()] };
}
function refuseManyCells({ file, columns, rowCount }) {
  if (rowCount * (columns.length + 3) <= LIMITS.inputCells) return;
  throw new DriftgateError({
    file,
    message: `The table is beyond the limit of ${LIMITS.inputCells.toLocaleString("en")} cells, where each row counts for three more.`,
    remedy: "Split it into several files."
  });
}
function rowsOf({ columns, rowCount }) {
  const rows = Array.from({ length: rowCount }, () => new Array(columns.length));
  for (const [index, column] of columns.entries()) {
    let row = 0;
    for (const cell of cellsOf(column)) rows[row++][index] = cell;
  }
  return rows;
}
function findColumn({ columns }, ...names) {
  const fold = (name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  for (const name of names) {
    const index = columns.includes(name) ? columns.indexOf(name) : columns.map(fold).indexOf(fold(name));
    if (index !== -1) return index;
  }
  return -1;
}

export {
  readCsv,
  findColumn
};
