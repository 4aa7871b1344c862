import { changedDuring } from '../core/errors.js';
import { IteratorBase } from '../core/iterator.js';
import { mix } from './mix.js';
import type { Table, Walk } from './table.js';
import type { View } from './table-iterator.js';

export interface IntSlots<V> extends Table<number, V> {
  readonly cells: Int32Array;
  readonly mask: number;
  readonly step: number;
  readonly marks: number;
  readonly hasZero: boolean;
  readonly removed: number;
}

/** Enough to hit a key nearly always, in any table that is full enough to become crowded. */
const DRAWS = 8;

/** The `version` of a walk before its first step, and after its last. */
const UNSTARTED = -2;
const FINISHED = -1;

/**
 * The ordinal of a vacant slot above a random key. If some keys were likelier than others to come first, code that
 * keeps deleting the first would empty one part of the table and overfill another.
 */
function startOf({ cells, mask, step, version }: IntSlots<unknown>): number {
  let slot = mix(0, version) & mask;
  for (let draw = 1; draw < DRAWS && cells[slot] === 0; draw++) slot = mix(draw << 24, version) & mask;
  while (cells[slot] !== 0) slot = (slot + step) & mask;
  return slot >> (step - 1);
}

/**
 * Walks down from a vacant slot and round to it again, a word of marks at a time. A removal only moves keys from the
 * slots above it, which have been given. So it follows the removal of the entry just given, and refuses other changes.
 */
export class IntWalk<V> implements Walk {
  private readonly table: IntSlots<V>;
  private version = UNSTARTED;
  private size = 0;
  private given = 0;
  /** The marks of the keys that are yet to give from one word, and the ordinal of its lowest slot. */
  private filled = 0;
  private base = 0;
  /** The ordinal of the vacant slot, and how many words have been read. The word of that slot is first and last. */
  private vacant = 0;
  private words = 0;

  constructor(table: IntSlots<V>) {
    this.table = table;
  }

  next(): number {
    const table = this.table;
    if ((this.filled === 0 || this.version !== table.version) && !this.refill()) return -1;
    const filled = this.filled;
    const rest = filled & ((filled - 1) | 0);
    const slot = (this.base | Math.clz32(filled ^ rest)) << (table.step - 1);
    this.filled = rest;
    this.given = slot;
    return slot;
  }

  /** `next` in a loop, with the state in registers. Under a set, the value is the key. */
  forEach<C>(visit: (value: V, key: number, container: C) => void, container: C, valued: boolean): void {
    const table = this.table;
    while (this.refill()) {
      const { cells, step, version } = table;
      const base = this.base;
      let filled = this.filled | 0;
      let slot = 0;
      do {
        const rest = filled & ((filled - 1) | 0);
        slot = (base | Math.clz32(filled ^ rest)) << (step - 1);
        filled = rest;
        const key = cells[slot];
        visit(valued === true ? table.valueAt(slot) : (key as V), key, container);
      } while (filled !== 0 && table.version === version);
      this.filled = filled;
      this.given = slot;
    }
  }

  /** Returns whether any key is left. It calls no other method, so that V8 can do without the walk's object. */
  private refill(): boolean {
    const table = this.table;
    const { mask, step, size, version } = table;
    if (this.version !== version) {
      if (this.version === FINISHED) return false;
      if (this.version !== UNSTARTED) {
        if (version !== this.version + 1 || size !== this.size - 1 || table.removed !== this.given) {
          throw changedDuring('iteration');
        }
      } else if (mask === 0) {
        this.filled = ~(-1 >>> size);
      } else {
        // The key 0 comes first, from its slot after the last. That may lie inside a word, in a table of 16 slots.
        const zero = (mask >> (step - 1)) + 1;
        this.vacant = startOf(table);
        this.base = zero & -32;
        this.filled = +table.hasZero << ~zero;
      }
      this.version = version;
      this.size = size;
    }
    const lastWord = mask >> (step + 4);
    while (this.filled === 0) {
      const read = this.words++;
      if (mask === 0 || read > lastWord + 1) {
        this.version = FINISHED;
        return false;
      }
      const word = ((this.vacant >> 5) - read) & lastWord;
      const belowVacant = ~(-1 >>> this.vacant);
      this.filled = table.cells[table.marks + word] & (read === 0 ? belowVacant : read > lastWord ? ~belowVacant : -1);
      this.base = word << 5;
    }
    return true;
  }
}

/** `TableIterator` again, for int tables alone: only with one kind of walk does V8 inline a whole step. */
export class IntIterator<T> extends IteratorBase<T> {
  private readonly table: IntSlots<unknown>;
  private readonly walk: IntWalk<unknown>;
  private readonly view: View;

  constructor(table: IntSlots<unknown>, view: View) {
    super();
    this.table = table;
    this.walk = new IntWalk(table);
    this.view = view;
  }

  override next(): IteratorResult<T, undefined> {
    const { table, view } = this;
    const slot = this.walk.next();
    let value: unknown;
    if (slot >= 0) {
      const key = table.cells[slot];
      if (view === 'entries') value = [key, table.valueAt(slot)];
      else if (view === 'keys') value = key;
      else value = view === 'values' ? table.valueAt(slot) : [key, key];
    }
    return { value, done: slot < 0 } as IteratorResult<T, undefined>;
  }
}
