import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  MERGE_CONFLICT,
  positionAt
} from "./chunk-25DU36X6.js";
import {
  INDEX_WIDTH,
  areDigits,
  scanJson
} from "./chunk-4T364JET.js";
import {
  LIMITS
} from "./chunk-HCH7XSGM.js";
import {
  DriftgateError
} from "./chunk-DSGWACCN.js";

// src/files/json/compact.ts
function kindOf(text, offset = 0) {
  switch (text[offset]) {
    case 123 /* OpenBrace */:
      return "object";
    case 91 /* OpenBracket */:
      return "array";
    case 34 /* Quote */:
      return "string";
    case 116 /* LowerT */:
    case 102 /* LowerF */:
      return "boolean";
    case 110 /* LowerN */:
      return "null";
    default:
      return "number";
  }
}
function endOfString(text, start) {
  let at = start + 1;
  for (let byte = text[at]; byte !== 34 /* Quote */; byte = text[at]) at += byte === 92 /* Backslash */ ? 2 : 1;
  return at + 1;
}
function endOfValue(text, start) {
  let depth = 0;
  let at = start;
  while (at < text.length) {
    const byte = text[at];
    if (byte > 44 /* Comma */ && byte < 91 /* OpenBracket */) {
      at++;
    } else if (byte === 34 /* Quote */) {
      at = endOfString(text, at);
    } else {
      if (byte === 123 /* OpenBrace */ || byte === 91 /* OpenBracket */) depth++;
      else if (byte === 125 /* CloseBrace */ || byte === 93 /* CloseBracket */ ? depth-- === 0 : byte === 44 /* Comma */ && depth === 0)
        break;
      at++;
    }
  }
  return at;
}
function endOfCell(text, words, start) {
  let at = start;
  let byte = text[at];
  for (; byte > 44 /* Comma */ && byte <= 57 /* Nine */; byte = text[at]) {
    at++;
    if (byte === 46 /* Point */)
      while (at + 4 /* Bytes */ <= text.length && areDigits(words.getInt32(at, true))) at += 4 /* Bytes */;
  }
  return byte === 44 /* Comma */ ? at : endOfValue(text, at);
}
function valueAt(text, start) {
  return text.subarray(start, endOfValue(text, start));
}
function* elementsOf(array) {
  for (let at = 1; at < array.length - 1; ) {
    const element = valueAt(array, at);
    yield element;
    at += element.length + 1;
  }
}
function* membersOf(object) {
  for (let at = 1; at < object.length - 1; ) {
    const keyEnd = endOfString(object, at);
    const value = valueAt(object, keyEnd + 1);
    yield [decodeString(object, at, keyEnd), value];
    at = keyEnd + value.length + 2;
  }
}
function memberOf(object, key) {
  for (const [name, value] of membersOf(object)) if (name === key) return value;
  return void 0;
}
function arrayOf(elements) {
  const array = Buffer.alloc(
    elements.reduce((length, element) => length + element.length + 1, elements.length ? 1 : 2)
  );
  let at = 0;
  for (const element of elements) {
    array[at++] = 44 /* Comma */;
    array.set(element, at);
    at += element.length;
  }
  array[0] = 91 /* OpenBracket */;
  array[array.length - 1] = 93 /* CloseBracket */;
  return array;
}
function decodeString(text, start = 0, end = text.length) {
  const inner = text.toString("utf8", start + 1, end - 1);
  return inner.includes("\\") ? JSON.parse(`"${inner}"`) : inner;
}
function decodeJson(text) {
  if (!text.includes("NaN") && !text.includes("Infinity")) return JSON.parse(text.toString());
  switch (kindOf(text)) {
    case "object":
      return Object.fromEntries(Array.from(membersOf(text), ([key, value]) => [key, decodeJson(value)]));
    case "array":
      return Array.from(elementsOf(text), decodeJson);
    case "string":
      return decodeString(text);
    default:
      return Number(text.toString());
  }
}

// src/files/json/indexed.ts
function indexJson(bytes, source, start = 0) {
  return nodesOf(bytes, scanJson(bytes, start), source);
}
function nodesOf(bytes, scan, source) {
  if ("expected" in scan) throw new DriftgateError(describeFault(scan, source));
  const document = { bytes, index: scan.index, source };
  const members = membersFrom(document, 0, 1);
  visit(members);
  return { text: bytes.subarray(0, scan.length), members, sourceStart: 0, sourceEnd: bytes.length };
}
function visit(members) {
  for (const node of members?.values() ?? []) visit(node.members);
}
var Member = class {
  constructor(document, row) {
    this.document = document;
    this.row = row;
  }
  document;
  row;
  get key() {
    return decodeString(this.document.bytes, this.at(1 /* KeyStart */), this.at(2 /* ValueStart */) - 1);
  }
  get text() {
    return this.document.bytes.subarray(this.at(2 /* ValueStart */), this.at(3 /* ValueEnd */));
  }
  get members() {
    return membersFrom(this.document, this.row + INDEX_WIDTH, this.at(0 /* Depth */) + 1);
  }
  get sourceStart() {
    return this.at(4 /* SourceStart */);
  }
  get sourceEnd() {
    return this.at(5 /* SourceEnd */);
  }
  at(column) {
    return this.document.index[this.row + column];
  }
};
function membersFrom(document, first, depth) {
  const { index, source } = document;
  let members;
  for (let row = first; row < index.length && index[row + 0 /* Depth */] >= depth; row += INDEX_WIDTH) {
    if (index[row + 0 /* Depth */] > depth) continue;
    const member = new Member(document, row);
    const { key } = member;
    if (members?.has(key)) {
      const position = positionAt(source.reload(), member.sourceStart);
      throw new DriftgateError({ file: source.file, ...position, ...repeatedKey(key) });
    }
    (members ??= /* @__PURE__ */ new Map()).set(key, member);
  }
  return members;
}
function repeatedKey(key) {
  return { message: `The key "${key}" is repeated.`, remedy: "Remove or rename one of the two." };
}
var TRUNCATED = {
  message: "The file ends in the middle of its JSON, so it looks truncated.",
  remedy: "Write it again, or restore it."
};
var TOO_DEEP = {
  message: `The data is nested more than ${LIMITS.nestingDepth} levels deep.`,
  remedy: "Flatten it."
};
var EXPECTATIONS = {
  value: "a value",
  key: "a key in double quotes",
  colon: '":"',
  separator: '"," or the closing bracket',
  digit: "a digit",
  string: "the closing quote",
  escape: "an escape such as \\\\ or \\u00b0",
  end: "the end of the file"
};
function describeFault({ offset, expected }, { file, reload }) {
  const bytes = reload();
  const place = { file, ...positionAt(bytes, offset) };
  const found = bytes.toString("utf8", offset, offset + 20).split(/[\r\n]/)[0];
  if (expected === "less-depth") return { ...place, ...TOO_DEEP };
  if (expected === "fewer-keys") {
    const message = `The file has more than ${LIMITS.jsonKeys.toLocaleString("en")} keys outside arrays.`;
    return { ...place, message, remedy: "Write long series as arrays, or split the file." };
  }
  if (/^(<{7}|={7}|>{7})/.test(found)) return { ...place, ...MERGE_CONFLICT };
  const endsInsideWord = offset + found.length === bytes.length && /^[-\\]?\w+$/.test(found) && expected !== "end";
  if (offset >= bytes.length || endsInsideWord) {
    const isEmpty = bytes.length < 1024 && bytes.toString().trim() === "";
    return isEmpty ? { file, message: "The file is empty.", remedy: TRUNCATED.remedy } : { ...place, ...TRUNCATED };
  }
  return {
    ...place,
    message: `This is not valid JSON: expected ${EXPECTATIONS[expected]}, but found ${found ? JSON.stringify(found) : "a line break"}.`,
    remedy: "Correct the file, or the code that writes it."
  };
}

export {
  kindOf,
  endOfString,
  endOfValue,
  endOfCell,
  valueAt,
  elementsOf,
  membersOf,
  memberOf,
  arrayOf,
  decodeString,
  decodeJson,
  indexJson,
  nodesOf,
  repeatedKey,
  TRUNCATED,
  TOO_DEEP,
  describeFault
};
