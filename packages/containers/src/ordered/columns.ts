// Copies of a store's entries, read a run at a time.
import { emptyColumns, found, type RunView, type Store } from './store.js';

function emptyView<K, V>(): RunView<K, V> {
  const none = undefined;
  return { start: 0, ints: none, floats: none, numbers: none, keys: none, values: none, stamps: none };
}

/** The entries with indices from `start` up to `end`. */
export function columnsOf<K, V>(
  store: Store<K, V>,
  start = 0,
  end = store.size,
): { keys: K[]; values: V[]; stamps: number[] } {
  const columns = emptyColumns<K, V>();
  if (start === end) return columns;
  const view = emptyView<K, V>();
  let run = store.seekIndex(start);
  for (let slot = found.slot, left = end - start; left > 0; slot = 0) {
    const count = Math.min(left, store.lengthOf(run) - slot);
    store.open(run, view);
    const { ints, floats, numbers, keys, values, stamps } = view;
    for (let i = view.start + slot, stop = i + count; i < stop; i++) {
      // A read for each type of column, so that each sees only one: see key-arrays.ts.
      const key =
        ints !== undefined ? ints[i] : floats !== undefined ? floats[i] : numbers !== undefined ? numbers[i] : keys![i];
      columns.keys.push(key as K);
      if (store.hasValues) columns.values.push(values![i]!);
      if (stamps !== undefined) columns.stamps.push(stamps[i]!);
    }
    left -= count;
    if (left > 0) run = store.neighbour(run, true);
  }
  return columns;
}

/** Whether a store that is not empty holds its keys as 32-bit integers. */
export function holdsInts<K, V>(store: Store<K, V>): boolean {
  const view = emptyView<K, V>();
  store.open(store.seekIndex(0), view);
  return view.ints !== undefined;
}

/** Fills `all` with the keys of a store of numbers. */
export function copyNumbers(store: Store<number, unknown>, all: Int32Array | Float64Array): void {
  const view = emptyView<number, unknown>();
  for (let run = store.seekIndex(0), next = 0; run !== undefined; run = store.neighbour(run, true)) {
    store.open(run, view);
    const { start, ints, floats, keys } = view;
    const end = start + store.lengthOf(run);
    if (ints !== undefined) for (let i = start; i < end; i++) all[next++] = ints[i]!;
    else if (floats !== undefined) for (let i = start; i < end; i++) all[next++] = floats[i]!;
    else for (let i = start; i < end; i++) all[next++] = keys![i]!;
  }
}
