// Operations on one sorted array of keys. Those for numbers are copies on purpose: V8 keeps type feedback by
// function, and a function that has seen an array of strings boxes the numbers of every array it touches after that.

/** Beyond this many elements, `splice` moves them faster than a loop does. */
const LOOP_LIMIT = 64;

/** How many keys are less than `key`. No branch depends on a key, because the processor could not predict it. */
export function numbersBelow(keys: readonly number[], key: number): number {
  let low = 0;
  for (let span = keys.length; span > 1; ) {
    const half = span >> 1;
    low += half & -(keys[low + half]! < key);
    span -= half;
  }
  return low + (1 & -(keys[low]! < key));
}

/** How many keys are less than or equal to `key`. */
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
    if (after ? keys[middle]! <= key : keys[middle]! < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function insertNumber(numbers: number[], slot: number, number: number): void {
  let i = numbers.length;
  if (i - slot > LOOP_LIMIT) {
    numbers.splice(slot, 0, number);
    return;
  }
  numbers.push(number);
  for (; i > slot; i--) numbers[i] = numbers[i - 1]!;
  numbers[slot] = number;
}

export function insertItem<T>(items: T[], slot: number, item: T): void {
  let i = items.length;
  if (i - slot > LOOP_LIMIT) {
    items.splice(slot, 0, item);
    return;
  }
  items.push(item);
  for (; i > slot; i--) items[i] = items[i - 1]!;
  items[slot] = item;
}

export function removeNumbers(numbers: number[], slot: number, count: number): void {
  const last = numbers.length - 1;
  if (count > 1 || last - slot > LOOP_LIMIT) {
    numbers.splice(slot, count);
    return;
  }
  for (let i = slot; i < last; i++) numbers[i] = numbers[i + 1]!;
  numbers.pop();
}

export function removeItems(items: unknown[], slot: number, count: number): void {
  const last = items.length - 1;
  if (count > 1 || last - slot > LOOP_LIMIT) {
    items.splice(slot, count);
    return;
  }
  for (let i = slot; i < last; i++) items[i] = items[i + 1];
  items.pop();
}

/** A copy that holds its numbers unboxed, whatever `source` does. */
export function unboxed(source: readonly number[]): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < source.length; i++) numbers.push(source[i]!);
  return numbers;
}
