// A stable sort of typed arrays in O(n), with a spare copy of the keys for its memory.
//
// Everything is sorted as records of one or two 32-bit words, by one of the words, least significant digit first.
// A double is two words. Few doubles share their high word, so those are sorted by it first, and then only the runs
// that it left tied are sorted by the low one: about half the passes that all 64 bits would take.

/** A typed array of numbers. Those of bigints are not among them. */
export interface NumberArray extends ArrayBufferView, ArrayLike<number> {
  readonly [Symbol.toStringTag]: string;
  set(values: ArrayLike<number>): void;
  sort(): unknown;
}

/** Up to this many records, an insertion sort costs less than the counters do. */
const INSERTION_LIMIT = 40;
/** Up to this many keys, the engine's own sort costs less than the spare copy does. */
const NATIVE_LIMIT = 160;
/** From this many records, three passes with 2,048 counters each beat four with 256. */
const WIDE_DIGITS_FROM = 1500;

const SIGN = 1 << 31;
const NAN_HIGH_WORD = 0x7ff80000;

/** Which of a double's two words is the high one. */
const HIGH = /* @__PURE__ */ (() => (new Int32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0))();
const LOW = /* @__PURE__ */ (() => 1 - HIGH)();

/** The counters of every digit. A sort calls nothing outside this file, so all can share them. */
const counters: Int32Array = /* @__PURE__ */ new Int32Array(3 << 11);

/**
 * Sorts `keys` in place as a typed array's `sort` does: ascending, with -0 before 0 and `NaN` last. O(n).
 *
 * If `order` is given, it has the length of `keys`, and is overwritten with the permutation: `order[i]` is the index
 * that `keys[i]` had before. Equal keys keep their order.
 */
export function radixSort(keys: NumberArray, order?: Int32Array | Uint32Array): void {
  const type = keys[Symbol.toStringTag];
  if (order === undefined && keys.length <= NATIVE_LIMIT) keys.sort();
  else if (type === 'Int32Array') sortInts(keys as Int32Array, order);
  else if (type === 'Float64Array') sortDoubles(keys as Float64Array, order);
  else if (type === 'Uint32Array') sortUnsigned(new Int32Array(keys.buffer, keys.byteOffset, keys.length), order);
  else {
    const widened = type.startsWith('Float') ? new Float64Array(keys) : new Int32Array(keys);
    radixSort(widened, order);
    keys.set(widened);
  }
}

function sortUnsigned(words: Int32Array, order: Int32Array | Uint32Array | undefined): void {
  const signed = new Int32Array(words.length);
  for (let i = 0; i < words.length; i++) signed[i] = words[i] ^ SIGN;
  sortInts(signed, order);
  for (let i = 0; i < words.length; i++) words[i] = signed[i] ^ SIGN;
}

function sortInts(keys: Int32Array, order: Int32Array | Uint32Array | undefined): void {
  const { length } = keys;
  if (order === undefined) {
    sortRecords(keys, new Int32Array(length), 0, length, 1, 0);
    return;
  }
  const pairs = new Int32Array(2 * length);
  for (let i = 0; i < length; i++) {
    pairs[2 * i] = keys[i];
    pairs[2 * i + 1] = i;
  }
  sortRecords(pairs, new Int32Array(2 * length), 0, 2 * length, 2, 0);
  for (let i = 0; i < length; i++) {
    keys[i] = pairs[2 * i];
    order[i] = pairs[2 * i + 1];
  }
}

function sortDoubles(keys: Float64Array, order: Int32Array | Uint32Array | undefined): void {
  const { length } = keys;
  const spare = new Int32Array(2 * length);
  const original = order && keys.slice();
  // With a permutation to find, an index takes the place of each low word until a tie needs it.
  const lows = order && new Int32Array(length);
  const words = new Int32Array(keys.buffer, keys.byteOffset, 2 * length);
  encode(keys, words);
  if (lows !== undefined) {
    for (let i = 0; i < length; i++) {
      lows[i] = words[2 * i + LOW];
      words[2 * i + LOW] = i;
    }
  }
  sortRecords(words, spare, 0, 2 * length, 2, HIGH);
  sortTies(words, spare, lows);
  if (order === undefined) {
    decode(words);
  } else {
    for (let i = 0; i < length; i++) order[i] = words[2 * i + LOW];
    for (let i = 0; i < length; i++) keys[i] = original![order[i]];
  }
}

/** Rewrites each double as two signed words that order as it does. */
function encode(keys: Float64Array, words: Int32Array): void {
  for (let i = 0; i < keys.length; i++) {
    // A NaN may have any sign and any fraction.
    const isNumber = !Number.isNaN(keys[i]);
    const high = isNumber ? words[2 * i + HIGH] : NAN_HIGH_WORD;
    const low = isNumber ? words[2 * i + LOW] : 0;
    words[2 * i + HIGH] = high ^ ((high >> 31) & ~SIGN);
    words[2 * i + LOW] = low ^ (high >> 31) ^ SIGN;
  }
}

function decode(words: Int32Array): void {
  for (let i = 0; i < words.length; i += 2) {
    const negative = words[i + HIGH] >> 31;
    words[i + HIGH] ^= negative & ~SIGN;
    words[i + LOW] ^= negative ^ SIGN;
  }
}

/** Sorts each run of equal high words by the low ones, which are in the records or else in `lows`. */
function sortTies(words: Int32Array, spare: Int32Array, lows: Int32Array | undefined): void {
  for (let from = 0, to = 2; to < words.length; from = to, to += 2) {
    const high = words[from + HIGH];
    if (words[to + HIGH] !== high) continue;
    while (to < words.length && words[to + HIGH] === high) to += 2;
    if (lows !== undefined) for (let i = from; i < to; i += 2) words[i + HIGH] = lows[words[i + LOW]];
    sortRecords(words, spare, from, to, 2, lows === undefined ? LOW : HIGH);
  }
}

/** Sorts the records of `width` words between two word offsets, by the signed word at offset `key` of each. */
function sortRecords(words: Int32Array, spare: Int32Array, from: number, to: number, width: number, key: number): void {
  if (to - from <= INSERTION_LIMIT * width) insertRecords(words, from, to, width, key);
  else if (!isSorted(words, from + key, to, width)) distribute(words, spare, from, to, width, key);
}

function isSorted(words: Int32Array, first: number, to: number, width: number): boolean {
  for (let i = first + width; i < to; i += width) if (words[i] < words[i - width]) return false;
  return true;
}

function insertRecords(words: Int32Array, from: number, to: number, width: number, key: number): void {
  // In a record of one word, the first is also the last.
  const last = width - 1;
  for (let i = from + width; i < to; i += width) {
    const word = words[i + key];
    const head = words[i];
    const tail = words[i + last];
    let hole = i;
    for (; hole > from && words[hole - width + key] > word; hole -= width) {
      words[hole] = words[hole - width];
      words[hole + last] = words[hole - 1];
    }
    words[hole] = head;
    words[hole + last] = tail;
  }
}

function distribute(words: Int32Array, spare: Int32Array, from: number, to: number, width: number, key: number): void {
  const bits = to - from < WIDE_DIGITS_FROM * width ? 8 : 11;
  const mask = (1 << bits) - 1;
  if (bits === 8) countNarrow(words, from + key, to, width);
  else countWide(words, from + key, to, width);
  let source = words;
  let target = spare;
  for (let shift = 0, base = 0; shift < 32; shift += bits, base += mask + 1) {
    // A digit that every key shares would move nothing.
    if (counters[base + (((source[from + key] ^ SIGN) >>> shift) & mask)] === to - from) continue;
    for (let digit = base, place = from; digit <= base + mask; digit++) {
      const size = counters[digit];
      counters[digit] = place;
      place += size;
    }
    if (width === 1) scatterWords(source, target, from, to, shift, mask, base);
    else scatterPairs(source, target, from, to, shift, mask, base, key);
    const filled = target;
    target = source;
    source = filled;
  }
  if (source !== words) words.set(source.subarray(from, to), from);
}

// The loops below are where the time goes. Each has its digits or its width written out.

function countNarrow(words: Int32Array, first: number, to: number, width: number): void {
  counters.fill(0, 0, 4 << 8);
  for (let i = first; i < to; i += width) {
    const word = words[i] ^ SIGN;
    counters[word & 0xff] += width;
    counters[0x100 | ((word >>> 8) & 0xff)] += width;
    counters[0x200 | ((word >>> 16) & 0xff)] += width;
    counters[0x300 | (word >>> 24)] += width;
  }
}

function countWide(words: Int32Array, first: number, to: number, width: number): void {
  counters.fill(0);
  for (let i = first; i < to; i += width) {
    const word = words[i] ^ SIGN;
    counters[word & 0x7ff] += width;
    counters[0x800 | ((word >>> 11) & 0x7ff)] += width;
    counters[0x1000 | (word >>> 22)] += width;
  }
}

function scatterWords(
  source: Int32Array,
  target: Int32Array,
  from: number,
  to: number,
  shift: number,
  mask: number,
  base: number,
): void {
  for (let i = from; i < to; i++) {
    const word = source[i];
    target[counters[base | (((word ^ SIGN) >>> shift) & mask)]++] = word;
  }
}

function scatterPairs(
  source: Int32Array,
  target: Int32Array,
  from: number,
  to: number,
  shift: number,
  mask: number,
  base: number,
  key: number,
): void {
  for (let i = from; i < to; i += 2) {
    const digit = base | (((source[i + key] ^ SIGN) >>> shift) & mask);
    const place = counters[digit];
    counters[digit] = place + 2;
    target[place] = source[i];
    target[place + 1] = source[i + 1];
  }
}
