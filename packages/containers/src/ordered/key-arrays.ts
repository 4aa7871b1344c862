// Operations on one sorted array of keys. Those for numbers are copies on purpose: V8 keeps type feedback by
// function, and a function that has seen an array of strings boxes the numbers of every array it touches after that.

/** Beyond this many elements, `splice` moves them faster than a loop does. */
const LOOP_LIMIT = 64;

/** Where the window that holds the answer starts, of four that start from `low` to `low + slack`. */
const windowOf = (keys: readonly number[], key: number, low: number, slack: number): number => {
  // `| 0` spares the overflow checks.
  const third = Math.imul(slack + 1, 43) >> 7; // slack / 3, rounded
  const last = (low + slack) | 0;
  const first = third & (0 - +(keys[(low + third) | 0]! < key));
  const second = (slack - third - third) & (0 - +(keys[(last - third) | 0]! < key));
  return (low + first + second + (third & (0 - +(keys[last]! < key)))) | 0;
};

/**
 * How many keys are less than `key`. No branch depends on a key, because the processor could not predict it, and
 * each of the last three steps makes its comparisons side by side, which is twice as fast as halving six times.
 * The answer always lies from `low` to `low + span`.
 */
export function numbersBelow(keys: readonly number[], key: number): number {
  let low = 0;
  let span = keys.length;
  if (span < 4) {
    while (low < span && keys[low]! < key) low++;
    return low;
  }
  while (span > 64) {
    const half = span >> 1;
    low += half & -(keys[low + half]! < key);
    span -= half;
  }
  // Chooses among four windows of 16 slots, then of 4. They overlap unless the span is four times as wide.
  if (span > 16) {
    low = windowOf(keys, key, low, (span - 16) | 0);
    span = 16;
  }
  low = windowOf(keys, key, low, (span - 4) | 0);
  const near = +(keys[low]! < key) + +(keys[(low + 1) | 0]! < key);
  return (low + near + +(keys[(low + 2) | 0]! < key) + +(keys[(low + 3) | 0]! < key)) | 0;
}

/** How many keys are less than or equal to `key`. `keys` must not be empty. */
export function numbersUpTo(keys: readonly number[], key: number): number {
  let low = 0;
  for (let span = keys.length; span > 1; ) {
    const half = span >> 1;
    low += half & -(keys[low + half]! <= key);
    span -= half;
  }
  return low + (1 & -(keys[low]! <= key));
}

/** How many keys are less than `key`, or with `after` less than or equal to it. */
export function searchStrings(keys: readonly string[], key: string, after: boolean): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (after === true ? keys[middle]! <= key : keys[middle]! < key) low = middle + 1;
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
export function unboxed(source: readonly number[]): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < source.length; i++) numbers.push(source[i]!);
  return numbers;
}

/** A copy in the kind of array that holds any value, so that the functions above see values and children alike. */
export function generalised(source: readonly unknown[]): unknown[] {
  const items: unknown[] = [undefined];
  items[0] = source[0];
  for (let i = 1; i < source.length; i++) items.push(source[i]);
  return items;
}
