import { Byte } from '../../files/json/ascii.js';
import { decodeString, endOfString, endOfValue } from '../../files/json/compact.js';
import { repeatedKey } from '../../files/json/indexed.js';
import { numberAt } from '../../files/json/number.js';
import { HeapBudget } from '../../files/memory.js';
import { DriftgateError } from '../../files/problems.js';
import type { RecordValue, Value } from '../../results/value.js';

/** About what each takes of the heap. */
const BYTES = { value: 24, container: 200 };

/** The value that starts here in compact JSON. */
export function decodeValue(text: Buffer, start: number): Value {
  return isContainer(text[start]) ? new Decoder(text, start).value() : decodeLeaf(text, start);
}

const isContainer = (byte: number | undefined): boolean => byte === Byte.OpenBrace || byte === Byte.OpenBracket;

function decodeLeaf(text: Buffer, start: number): Value {
  const lead = text[start];
  if (lead === Byte.Quote) return decodeString(text, start, endOfString(text, start));
  if (lead === Byte.LowerN) return null;
  if (lead === Byte.LowerT || lead === Byte.LowerF) return lead === Byte.LowerT;
  const number = numberAt(text, start);
  if (!(Math.abs(number) > Number.MAX_SAFE_INTEGER)) return number;
  const token = text.toString('latin1', start, endOfValue(text, start));
  return /^-?\d+$/.test(token) ? BigInt(token) : number;
}

class Decoder {
  private readonly budget = new HeapBudget('One nested value', 'Write its parts as variables of their own');

  constructor(
    private readonly text: Buffer,
    private at: number,
  ) {}

  value(): Value {
    const { text, at: start } = this;
    if (isContainer(text[start])) {
      this.budget.spend(BYTES.container);
      return text[start] === Byte.OpenBrace ? this.record() : this.list();
    }
    this.at = endOfValue(text, start);
    this.budget.spend(BYTES.value + this.at - start);
    return decodeLeaf(text, start);
  }

  private list(): Value[] {
    const list: Value[] = [];
    while (this.hasMore(Byte.CloseBracket)) list.push(this.value());
    return list;
  }

  private record(): RecordValue {
    const record: RecordValue = new Map();
    while (this.hasMore(Byte.CloseBrace)) {
      const keyEnd = endOfString(this.text, this.at);
      const key = decodeString(this.text, this.at, keyEnd);
      if (record.has(key)) throw new DriftgateError(repeatedKey(key));
      this.budget.spend(2 * BYTES.value + key.length);
      this.at = keyEnd + 1;
      record.set(key, this.value());
    }
    return record;
  }

  /** Steps over an opening bracket or a comma, or else over the closing bracket. */
  private hasMore(closer: Byte): boolean {
    if (this.text[this.at++] === closer) return false;
    if (this.text[this.at] !== closer) return true;
    this.at++;
    return false;
  }
}
