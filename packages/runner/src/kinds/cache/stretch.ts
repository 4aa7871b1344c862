// A cache's tape from a key file. A file is often longer than a tape, and its hit rate changes along it. So the whole
// file is replayed on an empty cache first, and the tape is the stretch whose hit rate is nearest to that of the whole.
import type { ModelSetup, Stretch } from '../kind.js';
import { dealer } from '../tape/dealer.js';
import { TracePicker } from '../tape/key-picker.js';
import { KeySpace } from '../tape/key-space.js';
import type { KeyTrace } from '../workload.js';

/** Long enough that the processor cannot learn a tape's branches by heart. */
const MIN_LENGTH = 2 ** 16;
/** Among stretches this near, the last is taken: by then the cache is most likely full of the file's own keys. */
const NEAR_ENOUGH = 0.002;
const [MISS, HIT] = [1, 2];

interface Replay {
  /** For each operation `MISS`, `HIT`, or 0 if it is no look-up. */
  readonly outcomes: Uint8Array;
  /** The keys in the cache at the end, from the least recently used. */
  readonly held: number[];
  /** When each key was last set, as a count of operations. */
  readonly setAt: Int32Array;
}

/** Runs the file's first `length` keys through an empty cache. */
function replay({ workload, operations, size: capacity }: ModelSetup, length: number): Replay {
  const { distinct, order } = workload.trace!;
  const next = dealer(workload.operations!, operations);
  const outcomes = new Uint8Array(length);
  const setAt = new Int32Array(distinct.length);
  const ttl = workload.ttl ?? Infinity;
  // A ring closed by a sentinel. A key that is not held has no newer one.
  const sentinel = distinct.length;
  const newer = new Int32Array(sentinel + 1).fill(-1);
  const older = new Int32Array(sentinel + 1);
  newer[sentinel] = older[sentinel] = sentinel;
  let size = 0;
  const remove = (key: number): void => {
    newer[older[key]] = newer[key];
    older[newer[key]] = older[key];
    newer[key] = -1;
    size--;
  };
  for (let at = 0; at < length; at++) {
    const operation = next();
    const key = order[at];
    const isHeld = newer[key] >= 0;
    const isHit = isHeld && at + 1 - setAt[key] < ttl;
    if (operation === 'get' || operation === 'getOrSet') outcomes[at] = isHit ? HIT : MISS;
    if (isHeld) remove(key);
    if (operation === 'delete' || (operation === 'get' && !isHit)) continue;
    if (operation === 'set' || !isHit) setAt[key] = at + 1;
    if (size === capacity) remove(newer[sentinel]);
    older[key] = older[sentinel];
    newer[key] = sentinel;
    newer[older[key]] = older[sentinel] = key;
    size++;
  }
  const held: number[] = [];
  for (let key = newer[sentinel]; key !== sentinel; key = newer[key]) held.push(key);
  return { outcomes, held, setAt };
}

/** The file is a whole number of stretches long, so some lie above its hit rate and some below, and one between. */
function typicalStretch(outcomes: Uint8Array, leastLength: number): Stretch {
  const length = Math.floor(outcomes.length / Math.max(1, Math.floor(outcomes.length / leastLength)));
  const counts = new Int32Array(3);
  const hitRate = (): number => counts[HIT] / (counts[HIT] + counts[MISS] || 1);
  for (let at = 0; at < outcomes.length; at++) counts[outcomes[at]]++;
  const whole = hitRate();
  counts.fill(0);
  let from = 0;
  let nearest = Infinity;
  for (let at = 0; at < outcomes.length; at++) {
    counts[outcomes[at]]++;
    if (at >= length) counts[outcomes[at - length]]--;
    const distance = Math.max(NEAR_ENOUGH, Math.abs(hitRate() - whole));
    if (at < length - 1 || distance > nearest) continue;
    nearest = distance;
    from = at + 1 - length;
  }
  return { from, length };
}

/** Keys like the file's own that it never asks for. */
function strangers(distinct: KeyTrace['distinct'], count: number): (string | number)[] {
  const taken = new Set<string | number>(count > 0 ? distinct : []);
  let number = 0;
  return Array.from({ length: count }, (_, index) => {
    let key = distinct[index];
    while (taken.has(key)) key = typeof key === 'string' ? `${key}~` : number++;
    taken.add(key);
    return key;
  });
}

/** Fills a cache as the replay had it where the stretch starts, and gives each operation the stretch's next key. */
export class StretchPicker extends TracePicker {
  constructor(
    space: KeySpace,
    private readonly fill: readonly number[],
    private readonly setAt: Int32Array,
    order: Int32Array,
    readonly stretch: Stretch,
  ) {
    const ids = Int32Array.from({ length: space.limit }, (_, id) => id);
    super(space, ids, order.subarray(stretch.from, stretch.from + stretch.length));
  }

  override forFill(index: number): number {
    return this.fill[index];
  }

  /** How many operations before the stretch a key of the fill was set. Stale ones are as old as the file. */
  ageOf(id: number): number {
    return this.stretch.from - (this.setAt[id] ?? 0);
  }

  override clear(): void {
    super.clear();
    this.position = 0;
  }
}

/** Null without a key file, and where there is nothing to replay: phases set their own length, and `get` stores no key. */
export function stretchPickerFor(setup: ModelSetup): StretchPicker | null {
  const { workload, size } = setup;
  const { trace, operations: mix, keys } = workload;
  if (trace === null || mix === null || (mix.set ?? mix.getOrSet) === undefined) return null;
  const { distinct, order } = trace;
  const stretch = typicalStretch(replay(setup, order.length).outcomes, Math.max(MIN_LENGTH, 2 * size));
  const { held, setAt } = replay(setup, stretch.from);
  // The clock must not run backwards during the fill, so age counts for more than recent use.
  if (workload.ttl !== null) held.sort((a, b) => setAt[a] - setAt[b]);
  // A cache in use is full. Stale entries take its free room: they go first, so they change no hit or miss.
  const stale = strangers(distinct, size - held.length);
  const keyOf = (id: number): string | number => (id < distinct.length ? distinct[id] : stale[id - distinct.length]);
  const fill = [...stale.map((_, index) => distinct.length + index), ...held];
  return new StretchPicker(new KeySpace(keys, distinct.length + stale.length, keyOf), fill, setAt, order, stretch);
}
