import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/files/json/words.ts
var wordsOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
function areDigits(word) {
  return ((word + 1179010630 | word - 808464432) & -2139062144 /* HighBits */) === 0;
}
function arePlainText(word) {
  const backslashes = word ^ 1549556828;
  return ((word - 589505315 & ~word | backslashes - 16843009 & ~backslashes) & -2139062144 /* HighBits */) === 0;
}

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

export {
  wordsOf,
  areDigits,
  arePlainText,
  kindOf,
  endOfString,
  endOfValue,
  endOfCell,
  elementsOf,
  membersOf,
  arrayOf,
  decodeString,
  decodeJson
};
