import { changedDuring } from '../core/errors.js';
import { type Comparator, checkedOrder } from '../core/order.js';
import type { IndexedSequence } from './indexed-sequence.js';
import { comparatorFor } from './sorting.js';

/** The index of the first element of a sorted sequence that equals `value`, or `~place` for where it would go. */
export function binarySearch<T>(sequence: IndexedSequence<T>, value: T, compare: Comparator<T> | undefined): number {
  const { count, version } = sequence;
  const order = comparatorFor(count > 0 ? [sequence.read(0), value] : [value], compare);
  let low = 0;
  let high = count;
  let found = false;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const result = checkedOrder(order(sequence.read(middle), value));
    if (sequence.version !== version) throw changedDuring('binarySearch');
    if (result < 0) {
      low = middle + 1;
    } else {
      high = middle;
      found = !(result > 0);
    }
  }
  return found ? low : ~low;
}
