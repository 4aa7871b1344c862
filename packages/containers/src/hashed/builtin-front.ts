// With no options, a `HashMap` is a `Map` and a `HashSet` a `Set`, as only the engine can read the hash that a string
// or an object carries. Their entries move to a `DenseTable`, for good, when that would serve the program better.
import { IteratorBase } from '../core/iterator.js';
import { DefaultIndex } from './default-index.js';
import { DenseTable } from './dense-table.js';
import { DenseWalk, type Epoch } from './dense-walk.js';
import { mixValue } from './hashers.js';
import type { Walk } from './table.js';
import { TableIterator, type View } from './table-iterator.js';

export type Builtin<K, V> = Map<K, V> | Set<K>;

/** A `HashMap` or a `HashSet`. They extend different classes, so what they share is the functions here. */
export interface Front<K = unknown, V = unknown> {
  builtin: Builtin<K, V> | undefined;
  usage: Usage | undefined;
}

/** Up to this size, updates are no reason to move. */
export const FEW = 64;

/** A table that took over hashes strings of up to this length itself: quicker than the engine on a new string. */
const LONGEST_HASHED = 16;

/** V8's `Map` holds 2^24 keys, and may refuse one from half of that on if others were deleted. */
const LARGEST = 2 ** 23;

/** One deletion in this many, a power of two, is sampled, and a key that turns up this often is hot. */
const SAMPLING = 256;
const HOT = 4;

/** Up to this size, a builtin rebuilds itself before any key could be called hot. */
export const WATCHED_FROM = /* @__PURE__ */ (() => SAMPLING * HOT)();

/** Watches how a large builtin is used. `updated` and `sample` return whether it is time to leave it. */
export class Usage {
  /** The room that was asked for, which a table will make. */
  reserved = 0;
  private updates = 0;
  private deletions = 0;
  /** Counts by hash, so that no removed key is kept alive. */
  private samples: Map<number, number> = new Map();

  /** A table spares each update a look-up, and enough of them pay for the move. */
  updated(size: number): boolean {
    return ++this.updates > 2 * size;
  }

  /** Counts a deletion, and returns whether to `sample` it. */
  deleted(): boolean {
    this.deletions = (this.deletions + 1) | 0;
    return (this.deletions & (SAMPLING - 1)) === 0;
  }

  /** A builtin cannot reserve, and needs no move until the keys turn out to be int32. */
  reserve(count: number): void {
    this.reserved = Math.max(this.reserved, count);
  }

  clone(): Usage {
    return Object.assign(new Usage(), this, { samples: new Map(this.samples) });
  }

  /**
   * A builtin keeps a deleted entry in its chain until it rebuilds itself, about once in `size` deletions. So deleting
   * and adding one key again and again costs O(n) each time, where a table takes O(1).
   */
  sample(key: unknown, size: number): boolean {
    if (size <= WATCHED_FROM) return false;
    if (this.deletions > size + SAMPLING * HOT) {
      this.deletions = 0;
      this.samples.clear();
    }
    const hash = mixValue(0, key) >> 1;
    const count = (this.samples.get(hash) ?? 0) + 1;
    this.samples.set(hash, count);
    return count >= HOT;
  }
}

/**
 * The usage of a builtin that is not watched. Others live briefly, and while none is alive a full collection drops their
 * shape, and with it all optimised code that updates a map.
 */
const UNWATCHED = /* @__PURE__ */ new Usage();

/** Whether an int32 key is a reason to move: only a table can reserve room, or outgrow the engine's limit. */
export function intsNeedTable(builtin: Builtin<unknown, unknown>, usage = UNWATCHED): boolean {
  return builtin.size >= LARGEST || usage.reserved > 0;
}

/** Starts to watch the builtin, if nothing does yet. */
export function usageOf(front: Front): Usage {
  front.usage ??= new Usage();
  return front.usage;
}

/** For each builtin that was left, what its iterators need in order to go on. They alone keep it alive. */
const successors = /* @__PURE__ */ new WeakMap<object, { table: DenseTable<unknown, unknown>; epoch: Epoch }>();

/** Takes the builtin from `front`, and returns a table with its entries. */
export function leave<K, V>(front: Front<K, V>, valued: boolean): DenseTable<K, V> {
  const { usage = UNWATCHED } = front;
  const builtin = front.builtin!;
  const table = new DenseTable<K, V>(new DefaultIndex(LONGEST_HASHED), valued);
  table.reserve(Math.max(builtin.size, usage.reserved));
  // Not `forEach`: V8 would compile its callback anew after each full collection.
  for (const entry of builtin.entries()) table.insert(entry[0], entry[1] as V, table.find(entry[0]));
  successors.set(builtin, { table: table as DenseTable<unknown, unknown>, epoch: table.epoch });
  front.builtin = front.usage = undefined;
  return table;
}

/** A walk over the successor of `builtin`, for an iteration that had its last `left` entries yet to give. */
function resume(builtin: Builtin<unknown, unknown>, left: number): Walk {
  const { table, epoch } = successors.get(builtin)!;
  return new DenseWalk(table, epoch, builtin.size - left);
}

/** `forEach` over the builtin. If `visit` makes the entries move, it returns a walk over those that it has not had. */
export function visitBuiltin<K, V, F extends Front>(
  front: F,
  visit: (value: V, key: K, front: F) => void,
): Walk | undefined {
  const builtin = front.builtin!;
  let left = 0;
  builtin.forEach((value: unknown, key: unknown) => {
    if (front.builtin === undefined) left++;
    else visit(value as V, key as K, front);
  });
  return front.builtin === undefined ? resume(builtin, left) : undefined;
}

/** The builtin's own iterator, which goes on in the table if the entries move there. */
export class FrontIterator<T> extends IteratorBase<T> {
  private readonly front: Front;
  private readonly builtin: Builtin<unknown, unknown>;
  private readonly view: View;
  private inner: Iterator<unknown>;
  /** Whether `inner` is the last one: it has finished, or it is the table's. */
  private final = false;

  constructor(front: Front, inner: Iterator<unknown>, view: View) {
    super();
    this.front = front;
    this.builtin = front.builtin!;
    this.view = view;
    this.inner = inner;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.front.builtin === undefined && this.final === false) this.follow();
    const result = this.inner.next();
    if (result.done === true) this.final = true;
    return result as IteratorResult<T, undefined>;
  }

  private follow(): void {
    let left = 0;
    while (!this.inner.next().done) left++;
    this.inner = new TableIterator(successors.get(this.builtin)!.table, this.view, resume(this.builtin, left));
    this.final = true;
  }
}
