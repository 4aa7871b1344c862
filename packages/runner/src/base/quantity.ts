// Numbers as people type them. Each reader throws an InputError that starts with `place`.
import { InputError } from './errors.js';
import { quote } from './quote.js';

interface Quantity {
  /** The number as it was typed, without its unit. */
  readonly digits: string;
  /** The same in JavaScript's spelling. */
  readonly plain: string;
  /** In lower case, and empty when there is none. */
  readonly unit: string;
}

const NUMBER_AND_UNIT = /^([+-]?[\d.,][\d.,_'’ ]*?(?:e[+-]?\d+)?) ?([a-zµμ%]*)$/;
const DECIMAL = /^[+-]?(\d+(_\d+)*(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
const THOUSANDS = /^[+-]?[1-9]\d{0,2}([,'’ ])\d{3}(\1\d{3})*(\.\d+)?$|^[1-9]\d?(,\d\d)+,\d{3}$/;
const DOTTED_THOUSANDS = /^[1-9]\d{0,2}(\.\d{3}){2,}$/;
const DECIMAL_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/;
/** 1.500 and 1,500 are one and a half in some countries, and fifteen hundred in the others. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;

const POWERS_OF_TEN = new Map([
  ['', 0],
  ['k', 3],
  ['m', 6],
]);
const MILLISECONDS: readonly (readonly [RegExp, number])[] = [
  [/^(ms|msecs?|milliseconds?)$/, 1],
  [/^(|s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
];

function split(value: unknown): Quantity | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const text = String(value).trim().toLowerCase().replace(/\s+/g, ' ');
  const match = text.length > 64 ? null : NUMBER_AND_UNIT.exec(text);
  if (match === null) return undefined;
  const [, digits, unit] = match;
  let plain: string;
  if (DECIMAL.test(digits)) plain = digits.replaceAll('_', '');
  else if (THOUSANDS.test(digits) && unit !== '%') plain = digits.replace(/[,'’ ]/g, '');
  else if (DOTTED_THOUSANDS.test(digits)) plain = digits.replaceAll('.', '');
  else if (DECIMAL_COMMA.test(digits)) plain = digits.replace(',', '.');
  else return undefined;
  return Number.isFinite(Number(plain)) ? { digits, plain, unit } : undefined;
}

/** Moves the decimal point in the text, as 1.1 * 1000 is not 1100 in binary. */
function scaled({ plain }: Quantity, powerOfTen: number): number {
  const [mantissa, exponent = '0'] = plain.split('e');
  return Number(`${mantissa}e${Number(exponent) + powerOfTen}`) + 0;
}

function ambiguous({ digits, unit }: Quantity, place: string): InputError {
  const mark = digits.includes('.') ? 'point' : 'comma';
  const whole = digits.replace(/[.,]/, '');
  const fraction = Number(digits.replace(',', '.'));
  return new InputError(
    `${place}: "${digits}${unit}" is ambiguous: the ${mark} may group thousands (${whole}${unit}) or start ` +
      `decimals (${fraction}${unit}). Write it without the ${mark}.`,
  );
}

/** A whole number from 0 up: `10000`, `10k`, `10_000`, `1e4`, `"10,000"`, `1M`, `2^20`. */
export function parseCount(value: unknown, place: string): number {
  const power = typeof value === 'string' ? /^\s*(\d{1,2})\s*(?:\^|\*\*)\s*(\d{1,2})\s*$/.exec(value) : null;
  const quantity = split(power === null ? value : BigInt(power[1]) ** BigInt(power[2]));
  const powerOfTen = POWERS_OF_TEN.get(quantity?.unit ?? '');
  if (quantity === undefined || powerOfTen === undefined) {
    throw new InputError(`${place}: ${quote(value)} is not a count. Write a whole number, such as 500, 10k or 1M.`);
  }
  // 1,500 can only be whole one way, and 1.024k is how decimals are written here.
  const doubtfulMark = quantity.unit === '' ? '.' : ',';
  if (typeof value === 'string' && EITHER_WAY.test(quantity.digits) && quantity.digits.includes(doubtfulMark)) {
    throw ambiguous(quantity, place);
  }
  if (quantity.unit === '' && /,\d\d?$/.test(quantity.digits)) {
    throw new InputError(
      `${place}: ${quote(value)} is ambiguous: the comma may start decimals, or a digit may be missing. ` +
        'Write one whole number without it.',
    );
  }
  const count = scaled(quantity, powerOfTen);
  if (count < 0) throw new InputError(`${place}: ${quote(value)} is negative. Write a count, such as 500 or 10k.`);
  if (count > Number.MAX_SAFE_INTEGER) throw new InputError(`${place}: ${quote(value)} is too large. Use less.`);
  if (!Number.isInteger(count)) {
    throw new InputError(`${place}: ${quote(value)} is not a whole number. Write one, such as 500 or 1.5k.`);
  }
  return count;
}

function parseFraction(value: unknown, place: string, what: string, example: string): [number, boolean] {
  const quantity = split(value);
  if (quantity === undefined || (quantity.unit !== '' && quantity.unit !== '%')) {
    throw new InputError(`${place}: ${quote(value)} is not ${what}. Write it as ${example}.`);
  }
  const isPercent = quantity.unit === '%';
  const fraction = scaled(quantity, isPercent ? -2 : 0);
  if (fraction < 0) throw new InputError(`${place}: ${quote(value)} is negative. Write ${what} as ${example}.`);
  return [fraction, isPercent];
}

/** A fraction from 0 to 1: `0.9` or `90%`. */
export function parseShare(value: unknown, place: string): number {
  const [share, isPercent] = parseFraction(value, place, 'a share', '0.9 or 90%');
  if (share <= 1) return share;
  const mend = !isPercent && share <= 100 ? `Did you mean ${share}%?` : 'Write it as 0.9 or 90%.';
  throw new InputError(`${place}: ${quote(value)} is more than the whole: a share lies between 0 and 1. ${mend}`);
}

/** A relative change, as a fraction: `10%` or `0.1`. From 100% up it needs its percent sign. */
export function parseThreshold(value: unknown, place: string): number {
  const [threshold, isPercent] = parseFraction(value, place, 'a threshold', '10% or 0.1');
  if (isPercent || threshold < 1) return threshold;
  throw new InputError(
    `${place}: ${quote(value)} is ambiguous: it may mean ${threshold}% or ${Math.round(threshold * 100)}%. ` +
      'Write it with a percent sign.',
  );
}

/** A time above zero, in milliseconds: `15s`, `500ms`, `2m`, `1m30s`. A bare number is seconds. */
export function parseDuration(value: unknown, place: string): number {
  const parts = typeof value === 'string' ? value.trim().split(/(?<=[hms]|min) ?(?=\d)/i) : [value];
  let total = 0;
  for (const part of parts) {
    const quantity = split(part);
    const factor = MILLISECONDS.find(([unit]) => quantity !== undefined && unit.test(quantity.unit))?.[1];
    if (quantity === undefined || factor === undefined || (parts.length > 1 && quantity.unit === '')) {
      throw new InputError(`${place}: ${quote(value)} is not a duration. Write it as 15s, 500ms or 2m.`);
    }
    // Nobody means a fraction of a millisecond, nor thousands of seconds by 1.500s.
    const doubtfulMark = factor === 1 ? '.' : ',';
    if (EITHER_WAY.test(quantity.digits) && quantity.digits.includes(doubtfulMark)) throw ambiguous(quantity, place);
    total += factor === 1 ? scaled(quantity, 0) : scaled(quantity, 3) * (factor / 1000);
  }
  if (total > 0 && Number.isFinite(total)) return total;
  throw new InputError(`${place}: ${quote(value)} leaves no time. Write a duration above zero, such as 15s.`);
}

export interface Weight {
  readonly amount: number;
  readonly isPercent: boolean;
}

/** A relative amount from 0 up: `80`, `0.8`, `80%`, `12k`. */
export function parseWeight(value: unknown, place: string): Weight {
  const quantity = split(value);
  const isPercent = quantity?.unit === '%';
  const powerOfTen = isPercent ? 0 : POWERS_OF_TEN.get(quantity?.unit ?? '');
  if (quantity === undefined || powerOfTen === undefined) {
    throw new InputError(`${place}: ${quote(value)} is not a weight. Write a number, such as 80 or 80%.`);
  }
  // 33.333 is a third, but decimals seldom end in two zeros.
  if (quantity.unit === '' && /^[1-9]\d{0,2}\.\d00$/.test(quantity.digits)) throw ambiguous(quantity, place);
  const amount = scaled(quantity, powerOfTen);
  if (amount < 0) throw new InputError(`${place}: the weight ${quote(value)} is negative. Write 0 or more.`);
  if (amount > Number.MAX_SAFE_INTEGER) throw new InputError(`${place}: ${quote(value)} is too large. Use less.`);
  return { amount, isPercent };
}

/** Sizes in any order and form, as distinct ascending numbers. */
export function parseSizes(values: readonly unknown[], place: string): number[] {
  const sizes = values.map((value) => parseCount(value, place));
  if (sizes.length === 0 || sizes.some((size) => size < 1))
    throw new InputError(`${place}: give one or more sizes from 1 up, such as 1k and 100k.`);
  return [...new Set(sizes)].sort((a, b) => a - b);
}
