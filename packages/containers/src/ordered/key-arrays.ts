// Operations on one sorted array of keys. Those for numbers are copies on purpose: V8 keeps type feedback by
// function, and a function that has seen an array of strings boxes the numbers of every array it touches after that.

/** Beyond this many elements, `splice` moves them faster than a loop does. */
const LOOP_LIMIT = 64;

/** 1 if the key at `slot` is less than `key`, or else 0. `| 0` spares the caller's sums their overflow checks. */
const isBelow = (keys: readonly number[], slot: number, key: number): number => +(keys[slot | 0]! < key);

/**
 * How many keys are less than `key`. No branch depends on a key, because the processor could not predict it. The
 * comparisons of a step wait for no other, so the first step fetches all the cache lines of a node at once.
 * The answer always lies from `low` to `low + span`.
 */
export function numbersBelow(keys: readonly number[], key: number): number {
  let low = 0;
  let span = keys.length;
  if (span <= 8) {
    for (let slot = 0; slot < span; slot++) low += isBelow(keys, slot, key);
    return low;
  }
  while (span > 64) {
    const half = span >> 1;
    low += half & (0 - isBelow(keys, low + half, key));
    span -= half;
  }
  // Chooses among eight windows of 8 slots, which overlap unless the span is 64. `gap` is in 1024ths: 147 is 1024 / 7.
  const gap = Math.imul(span - 8, 147);
  const window =
    isBelow(keys, low + (gap >> 10), key) +
    isBelow(keys, low + (gap >> 9), key) +
    isBelow(keys, low + (Math.imul(gap, 3) >> 10), key) +
    isBelow(keys, low + (gap >> 8), key) +
    isBelow(keys, low + (Math.imul(gap, 5) >> 10), key) +
    isBelow(keys, low + (Math.imul(gap, 6) >> 10), key) +
    isBelow(keys, low + (Math.imul(gap, 7) >> 10), key);
  low = (low + (Math.imul(gap, window) >> 10)) | 0;
  low = (low + (isBelow(keys, low + 4, key) << 2)) | 0;
  const near = isBelow(keys, low, key) + isBelow(keys, low + 1, key);
  return (low + near + isBelow(keys, low + 2, key) + isBelow(keys, low + 3, key)) | 0;
}

/** How many keys are less than or equal to `key`. `keys` must not be empty. */
export function numbersUpTo(keys: readonly number[], key: number): number {
  let low = 0;
  for (let span = keys.length; span > 1; ) {
    const half = span >> 1;
    low += half & (0 - +(keys[low + half]! <= key));
    span -= half;
  }
  return low + +(keys[low]! <= key);
}

/** How many keys are less than `key`. */
export function stringsBelow(keys: readonly string[], key: string): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle]! < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many keys are less than or equal to `key`. */
export function stringsUpTo(keys: readonly string[], key: string): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle]! <= key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Inserts into two parallel arrays. One loop moves both, two slots a turn, and an odd slot moves without a test:
 * the end of each loop is a mispredicted branch, which costs as much as a dozen moves.
 */
export function insertNumber(
  keys: number[],
  items: unknown[] | undefined,
  slot: number,
  key: number,
  item: unknown,
): void {
  let i = keys.length;
  if (i - slot > LOOP_LIMIT) {
    keys.splice(slot, 0, key);
    items?.splice(slot, 0, item);
    return;
  }
  keys.push(key);
  if (items === undefined) {
    for (; i > slot; i--) keys[i] = keys[i - 1]!;
  } else {
    items.push(item);
    for (; i > slot + 1; i -= 2) {
      const nearKey = keys[i - 1]!;
      const farKey = keys[i - 2]!;
      const nearItem = items[i - 1];
      const farItem = items[i - 2];
      keys[i] = nearKey;
      keys[i - 1] = farKey;
      items[i] = nearItem;
      items[i - 1] = farItem;
    }
    keys[i] = keys[slot]!;
    items[i] = items[slot];
    items[slot] = item;
  }
  keys[slot] = key;
}

/** The copy of `insertNumber` for other keys. */
export function insertOther<K>(keys: K[], items: unknown[] | undefined, slot: number, key: K, item: unknown): void {
  let i = keys.length;
  if (i - slot > LOOP_LIMIT) {
    keys.splice(slot, 0, key);
    items?.splice(slot, 0, item);
    return;
  }
  keys.push(key);
  if (items === undefined) {
    for (; i > slot; i--) keys[i] = keys[i - 1]!;
  } else {
    items.push(item);
    for (; i > slot + 1; i -= 2) {
      const nearKey = keys[i - 1]!;
      const farKey = keys[i - 2]!;
      const nearItem = items[i - 1];
      const farItem = items[i - 2];
      keys[i] = nearKey;
      keys[i - 1] = farKey;
      items[i] = nearItem;
      items[i - 1] = farItem;
    }
    keys[i] = keys[slot]!;
    items[i] = items[slot];
    items[slot] = item;
  }
  keys[slot] = key;
}

/** Removes `count` slots from two parallel arrays, in the manner of `insertNumber`. */
export function removeNumbers(keys: number[], items: unknown[] | undefined, slot: number, count: number): void {
  const last = keys.length - 1;
  if (count > 1 || last - slot > LOOP_LIMIT) {
    keys.splice(slot, count);
    items?.splice(slot, count);
    return;
  }
  let i = slot;
  if (items === undefined) {
    for (; i < last; i++) keys[i] = keys[i + 1]!;
  } else {
    for (; i < last - 1; i += 2) {
      const nearKey = keys[i + 1]!;
      const farKey = keys[i + 2]!;
      const nearItem = items[i + 1];
      const farItem = items[i + 2];
      keys[i] = nearKey;
      keys[i + 1] = farKey;
      items[i] = nearItem;
      items[i + 1] = farItem;
    }
    keys[i] = keys[last]!;
    items[i] = items[last];
    items.pop();
  }
  keys.pop();
}

/** The copy of `removeNumbers` for other keys. */
export function removeOthers(keys: unknown[], items: unknown[] | undefined, slot: number, count: number): void {
  const last = keys.length - 1;
  if (count > 1 || last - slot > LOOP_LIMIT) {
    keys.splice(slot, count);
    items?.splice(slot, count);
    return;
  }
  let i = slot;
  if (items === undefined) {
    for (; i < last; i++) keys[i] = keys[i + 1]!;
  } else {
    for (; i < last - 1; i += 2) {
      const nearKey = keys[i + 1]!;
      const farKey = keys[i + 2]!;
      const nearItem = items[i + 1];
      const farItem = items[i + 2];
      keys[i] = nearKey;
      keys[i + 1] = farKey;
      items[i] = nearItem;
      items[i + 1] = farItem;
    }
    keys[i] = keys[last]!;
    items[i] = items[last];
    items.pop();
  }
  keys.pop();
}

/** A copy that holds its numbers unboxed, whatever `source` does. */
export function unboxed(source: ArrayLike<number>): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < source.length; i++) numbers.push(source[i]!);
  return numbers;
}

/** A copy in the kind of array that holds any value, so that the functions above see only one kind. */
export function generalised(source: ArrayLike<unknown>): unknown[] {
  const items: unknown[] = [undefined];
  items[0] = source[0];
  for (let i = 1; i < source.length; i++) items.push(source[i]);
  return items;
}
