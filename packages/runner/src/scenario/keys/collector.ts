import { InputError } from '../../base/errors.js';
import { grouped, quote } from '../../base/quote.js';
import type { KeyTrace } from '../../kinds/workload.js';
import { MAX_KEYS, type Need } from './need.js';

export type KeyFileType = 'string' | 'int' | 'float';

const INTEGER = /^[+-]?\d+(\.00?)?$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function significantDigits(number: string): string {
  const digits = number.replace(/e.*|\D/gi, '').replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** Whether `value` gives back every digit that was typed. */
function isFaithful(typed: string, value: number): boolean {
  if (/^[+-]?\d+$/.test(typed)) return Number.isSafeInteger(value);
  const digits = significantDigits(typed);
  if (digits === '') return true;
  return (
    Number.isFinite(value) && digits.length <= 100 && significantDigits(value.toPrecision(digits.length)) === digits
  );
}

/** A slice would keep its whole piece of the file alive, and take two bytes a character if any of that piece does. */
function copyOf(text: string): string {
  return JSON.parse(JSON.stringify(text));
}

/** Turns the keys of a file, as typed and in its order, into a trace. */
export class KeyCollector {
  /** Set at the first key that is not needed. Readers stop then. */
  isFull: boolean = false;
  private readonly indices: Map<string | number, number> = new Map();
  /** How a number was typed, where JavaScript would write it otherwise. */
  private readonly spellings: Map<number, string> = new Map();
  private order: Int32Array = new Int32Array(1024);
  private length: number = 0;
  /** The keys read, with those that were passed over. */
  private read: number = 0;
  private isWide: boolean = false;
  private readonly doubts: Map<string, number> = new Map();
  private readonly skipped: Map<string, { count: number; firstLine: number }> = new Map();

  constructor(
    /** The file, as messages name it. */
    readonly file: string,
    private readonly type: KeyFileType,
    private readonly need: Need,
  ) {}

  get isEmpty(): boolean {
    return this.length === 0;
  }

  error(line: number, message: string): InputError {
    return new InputError(`${this.file}:${line}: ${message}`);
  }

  add(typed: string, line: number): void {
    if (this.isFull) return;
    const spelling = this.type === 'string' ? typed : typed.trim().replace('\u2212', '-');
    const key = this.type === 'string' ? spelling : this.numberOf(spelling, line);
    const { need, indices } = this;
    let index = indices.get(key);
    const hasNoRoom = index === undefined && indices.size === need.mostDistinct;
    const isEnough = this.read >= need.keys && indices.size >= need.leastDistinct;
    this.isFull = isEnough || this.read === MAX_KEYS || (hasNoRoom && need.isUnbroken);
    if (this.isFull) return;
    this.read++;
    if (this.type === 'int' && key !== ((key as number) | 0)) this.isWide = true;
    if (hasNoRoom) return;
    if (typeof key === 'number') this.checkSpelling(spelling, key, index === undefined, line);
    if (index === undefined) {
      index = indices.size;
      indices.set(typeof key === 'string' ? copyOf(key) : key, index);
      if (typeof key === 'string') this.checkText(key, line);
    }
    if (this.length === this.order.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.order);
      this.order = larger;
    }
    this.order[this.length++] = index;
  }

  /** Notes a line that gave no key. `reason` completes "lines were skipped, with ...", and holds none of its text. */
  skip(reason: string, line: number): void {
    const tally = this.skipped.get(reason);
    if (tally === undefined) this.skipped.set(reason, { count: 1, firstLine: line });
    else tally.count++;
  }

  /** Notes the first line that gives cause for a warning. `message` holds none of the file's text. */
  warn(message: string, line: number): void {
    if (!this.doubts.has(message)) this.doubts.set(message, line);
  }

  finish(warnings: string[]): { keys: KeyFileType; trace: KeyTrace } {
    for (const [reason, { count, firstLine }] of this.skipped) {
      const lines = count === 1 ? 'this line was' : `this line and ${grouped(count - 1)} more were`;
      warnings.push(`${this.file}:${firstLine}: ${lines} skipped, with ${reason}.`);
    }
    for (const [message, line] of this.doubts) warnings.push(`${this.file}:${line}: ${message}`);
    if (this.isFull && (this.need.isUnbroken || this.read === MAX_KEYS)) {
      warnings.push(
        `${this.file}: only the first ${grouped(this.read)} keys are used (${grouped(this.indices.size)} distinct).`,
      );
    }
    const distinct = [...this.indices.keys()] as string[] | number[];
    const source = { file: this.file, keysRead: this.read, isReadWhole: !this.isFull };
    return {
      keys: this.isWide ? 'float' : this.type,
      trace: { distinct, order: this.order.slice(0, this.length), source },
    };
  }

  /** Keys stay as typed, so what an editor would not show gets a warning. */
  private checkText(key: string, line: number): void {
    if (key !== key.trim()) this.warn('a key starts or ends with a space. Such spaces count as part of a key.', line);
    if (!/[^ -~]/.test(key)) return;
    if (key.includes('\x1b[')) this.warn("a key holds a terminal's colour codes, which count as part of it.", line);
    if (key.includes('\ufffd'))
      this.warn('a key holds a character that could not be read. Save the file as UTF-8.', line);
    if ([key.normalize('NFC'), key.normalize('NFD')].some((form) => form !== key && this.indices.has(form))) {
      this.warn('a key differs from an earlier one only in how its accents are stored. They count as two keys.', line);
    }
  }

  private numberOf(typed: string, line: number): number {
    // Adding 0 turns -0 into 0, as a Map does.
    const value = Number(typed) + 0;
    if (!(this.type === 'int' ? INTEGER : DECIMAL).test(typed)) throw this.notANumber(typed, line);
    if (this.type === 'int' ? Number.isSafeInteger(value) : isFaithful(typed, value)) return value;
    throw this.error(line, `${quote(typed)} would be rounded as a number. Use "as: string" to keep it as typed.`);
  }

  private notANumber(typed: string, line: number): InputError {
    let mend = 'Mend the line, or use "as: string".';
    if (/^[+-]?\d+([,.'\s]\d+)+$/.test(typed) && (!DECIMAL.test(typed) || /^\d{1,3}\.\d00$/.test(typed))) {
      mend = 'Its marks may group thousands or start decimals: write plain numbers, or use "as: string".';
    } else if (DECIMAL.test(typed)) mend = 'Use "as: float" or "as: string".';
    else if (this.isEmpty) mend = 'If it is a header, name it with "column"; otherwise use "as: string".';
    return this.error(line, `${quote(typed)} is not ${this.type === 'int' ? 'an integer' : 'a number'}. ${mend}`);
  }

  private checkSpelling(typed: string, value: number, isNew: boolean, line: number): void {
    const earlier = this.spellings.get(value) ?? String(value);
    if (typed === earlier) return;
    if (!isNew) {
      throw this.error(
        line,
        `${quote(typed)} and the earlier ${quote(earlier)} would become one key. Use "as: string" to keep them apart.`,
      );
    }
    this.spellings.set(value, copyOf(typed));
  }
}
