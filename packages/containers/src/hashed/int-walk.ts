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
 * Walks down from a vacant slot and round to it again, a word of marks at a time. A removal only moves keys from the
 * slots above it, which have been given. So it follows the removal of the entry just given, and refuses other changes.
 */
export class IntWalk<V> implements Walk {
  private readonly table: IntSlots<V>;
  private version = UNSTARTED;
  private size = 0;
  /** For `next`: the marks of the keys that are yet to give from one word, and the last slot given. */
  private filled = 0;
  private given = 0;
  /** The ordinal of the lowest slot of that word. */
  base = 0;
  /** The ordinal of the vacant slot, and how many words have been read. The word of that slot is first and last. */
  private vacant = 0;
  private words = 0;

  constructor(table: IntSlots<V>) {
    this.table = table;
  }

  next(): number {
    let filled = this.filled;
    if (filled === 0 || this.version !== this.table.version) filled = this.refill(filled, this.given);
    if (filled === 0) return -1;
    this.filled = filled & ((filled - 1) | 0);
    this.given = (this.base | Math.clz32(filled ^ this.filled)) << (this.table.step - 1);
    return this.given;
  }

  /** `next` in a loop, with the state in registers. Under a set, the value is the key. */
  forEach<C>(visit: (value: V, key: number, container: C) => void, container: C, valued: boolean): void {
    const table = this.table;
    for (let slot = 0, filled = this.refill(0, 0) | 0; filled !== 0; filled = this.refill(filled, slot) | 0) {
      const { cells, step, version } = table;
      const base = this.base;
      do {
        const rest = filled & ((filled - 1) | 0);
        slot = (base | Math.clz32(filled ^ rest)) << (step - 1);
        filled = rest;
        const key = cells[slot];
        visit(valued === true ? table.valueAt(slot) : (key as V), key, container);
      } while (filled !== 0 && table.version === version);
    }
  }

  /**
   * The marks to go on with, or 0 at the end. `left` are those that the caller has not used, after the slot `given`.
   * It is one long method so that V8 does not inline it, which would leave no room to inline the making of an iterator.
   */
  refill(left: number, given: number): number {
    const table = this.table;
    const { cells, mask, step, size, version } = table;
    let filled = left;
    if (this.version !== version) {
      if (this.version === FINISHED) return 0;
      if (this.version !== UNSTARTED) {
        if (version !== this.version + 1 || size !== this.size - 1 || table.removed !== given) {
          throw changedDuring('iteration');
        }
      } else if (mask === 0) {
        filled = ~(-1 >>> size);
      } else {
        // Starts above a random key. If some keys were likelier than others to come first, code that keeps deleting
        // the first would empty one part of the table and overfill another.
        let slot = mix(0, version) & mask;
        for (let draw = 1; draw < DRAWS && cells[slot] === 0; draw++) slot = mix(draw << 24, version) & mask;
        while (cells[slot] !== 0) slot = (slot + step) & mask;
        this.vacant = slot >> (step - 1);
        // The key 0 comes first, from its slot after the last. That may lie inside a word, in a table of 16 slots.
        const zero = (mask >> (step - 1)) + 1;
        this.base = zero & -32;
        filled = table.hasZero ? 1 << ~zero : 0;
      }
      this.version = version;
      this.size = size;
    }
    const lastWord = mask >> (step + 4);
    while (filled === 0) {
      const read = this.words++;
      if (mask === 0 || read > lastWord + 1) {
        this.version = FINISHED;
        return 0;
      }
      const word = ((this.vacant >> 5) - read) & lastWord;
      const belowVacant = ~(-1 >>> this.vacant);
      filled = cells[table.marks + word] & (read === 0 ? belowVacant : read > lastWord ? ~belowVacant : -1);
      this.base = word << 5;
    }
    return filled;
  }
}

/**
 * `TableIterator` again, for int tables alone. It goes through a word of marks by itself and is passed to nothing, so
 * in a for...of loop V8 keeps its fields in registers.
 */
export class IntIterator<T> extends IteratorBase<T> {
  private readonly table: IntSlots<unknown>;
  private readonly walk: IntWalk<unknown>;
  private readonly view: View;
  private version = UNSTARTED;
  private filled = 0;
  private given = 0;
  private base = 0;

  constructor(table: IntSlots<unknown>, view: View) {
    super();
    this.table = table;
    this.walk = new IntWalk(table);
    this.view = view;
  }

  override next(): IteratorResult<T, undefined> {
    const { table, view } = this;
    let filled = this.filled;
    if (filled === 0 || this.version !== table.version) {
      filled = this.walk.refill(filled, this.given) | 0;
      this.base = this.walk.base;
      this.version = table.version;
    }
    let value: unknown;
    let done = true;
    if (filled !== 0) {
      const rest = filled & ((filled - 1) | 0);
      const slot = (this.base | Math.clz32(filled ^ rest)) << (table.step - 1);
      const key = table.cells[slot];
      this.filled = rest;
      this.given = slot;
      if (view === 'entries') value = [key, table.valueAt(slot)];
      else if (view === 'keys') value = key;
      else value = view === 'values' ? table.valueAt(slot) : [key, key];
      done = false;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}
