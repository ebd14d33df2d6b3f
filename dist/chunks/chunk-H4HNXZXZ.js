import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  Column
} from "./chunk-OOFJWHRZ.js";
import {
  elementsOf,
  kindOf,
  membersOf
} from "./chunk-VL4FVEEF.js";

// src/files/json/spelling.ts
function spellingsIn(json) {
  const root = { text: Buffer.from(json) };
  const child = (part, step) => part && (part.children ??= childrenOf(part.text)).get(step);
  return (path) => path.length === 0 ? json : path.reduce(child, root)?.text.toString();
}
function childrenOf(text) {
  const kind = kindOf(text);
  if (kind === "array") return new Map(Array.from(elementsOf(text), (element, index) => [index, { text: element }]));
  return new Map(kind === "object" ? Array.from(membersOf(text), ([key, member]) => [key, { text: member }]) : []);
}

// src/results/views.ts
function pickRows(column, rows) {
  const isWhole = rows.length === column.length && rows.every((row, index) => row === index);
  return isWhole ? column : new RowView(column, rows.length, (row) => rows[row]);
}
function sliceRows(column, start = 0, end = Infinity) {
  const { length } = column;
  const clamp = (place) => place < 0 ? Math.max(0, length + place) : Math.min(length, place);
  const first = clamp(start);
  const count = Math.max(0, clamp(end) - first);
  return count === length ? column : new RowView(column, count, (row) => first + row);
}
var RowView = class _RowView extends Column {
  constructor(source, length, rowOf) {
    super();
    this.source = source;
    this.length = length;
    this.rowOf = rowOf;
  }
  source;
  length;
  rowOf;
  ownFields;
  at(row) {
    return row < this.length ? this.source.at(this.rowOf(row)) : void 0;
  }
  spelling(row) {
    return row < this.length ? this.source.spelling(this.rowOf(row)) : void 0;
  }
  kindAt(row) {
    return row < this.length ? this.source.kindAt(this.rowOf(row)) : void 0;
  }
  numberAt(row) {
    return this.source.numberAt(this.rowOf(row));
  }
  fields(evenIfSparse) {
    const fields = this.length > 0 ? this.source.fields(evenIfSparse) : void 0;
    if (!fields) return void 0;
    const viewOf = (field) => new _RowView(field, this.length, this.rowOf);
    return this.ownFields ??= new Map(
      Array.from(fields, ([name, field]) => [name, viewOf(field)]).filter(([, view]) => !isBlank(view))
    );
  }
  mayHoldRecords() {
    return this.source.mayHoldRecords();
  }
};
function isBlank(column) {
  for (let row = 0; row < column.length; row++) if (column.kindAt(row)) return false;
  return true;
}
function fieldOf(column, name) {
  const fields = column.fields();
  return fields ? fields.get(name) ?? new Absent(column.length) : new FieldView(column, name);
}
var Absent = class extends Column {
  constructor(length) {
    super();
    this.length = length;
  }
  length;
  at() {
    return void 0;
  }
  spelling() {
    return void 0;
  }
};
var FieldView = class extends Column {
  constructor(source, name) {
    super();
    this.source = source;
    this.name = name;
  }
  source;
  name;
  get length() {
    return this.source.length;
  }
  at(row) {
    const record = this.source.at(row);
    return record instanceof Map ? record.get(this.name) : void 0;
  }
  spelling(row) {
    return spellingsIn(this.source.spelling(row) ?? "null")([this.name]);
  }
};
var Records = class extends Column {
  constructor(columns, length) {
    super();
    this.columns = columns;
    this.length = length;
  }
  columns;
  length;
  at(row) {
    return row < this.length ? new Map(this.membersOf((column) => column.at(row))) : void 0;
  }
  spelling(row) {
    const members = this.membersOf((column) => column.spelling(row));
    const text = members.map(([name, cell]) => `${JSON.stringify(name)}:${cell}`).join(",");
    return row < this.length ? `{${text}}` : void 0;
  }
  fields() {
    return this.columns;
  }
  membersOf(cellOf) {
    const members = Array.from(this.columns, ([name, column]) => [name, cellOf(column)]);
    return members.filter((member) => member[1] !== void 0);
  }
};

export {
  spellingsIn,
  pickRows,
  sliceRows,
  isBlank,
  fieldOf,
  Records
};
