import { changedDuring } from '../core/errors.js';
import type { Ring } from './ring.js';
import { NONE, type Table, type Walk } from './table.js';

interface RecencySlots extends Table<unknown, unknown> {
  readonly order: Ring;
  readonly moves: number;
  readonly removed: number;
}

/** The keys of `table` that are not among `seen`, the most recently used first. */
export function keysExcept(table: RecencySlots, seen: readonly unknown[]): unknown[] {
  const skipped = new Set(seen);
  const keys: unknown[] = [];
  for (let slot = table.order.before(NONE); slot !== NONE; slot = table.order.before(slot)) {
    if (!skipped.has(table.keyAt(slot))) keys.push(table.keyAt(slot));
  }
  return keys;
}

/**
 * Walks a cache, where even a read changes the order. It follows the links until that happens, and then lists the
 * keys that it has yet to give. So an iteration that stops early, or reads nothing, never pays for that list.
 * It follows the removal of the entry just given, and refuses any other change of slots.
 */
export class RecencyWalk implements Walk {
  private readonly table: RecencySlots;
  /** Matches no table at first, so that the first step calls `catchUp`. */
  private version = -1;
  private moves = 0;
  private size = 0;
  /** Entries yet to give, or -1 before the first step. */
  private left = -1;
  private given = NONE;
  private slot = NONE;
  private readonly seen: unknown[] = [];
  /** The next one last. */
  private unseen: unknown[] | undefined = undefined;

  constructor(table: RecencySlots) {
    this.table = table;
  }

  next(): number {
    const table = this.table;
    if (this.version !== table.version) this.catchUp();
    if (this.left === 0) {
      this.given = NONE;
      return NONE;
    }
    this.left--;
    if (this.moves === table.moves) {
      this.given = this.slot;
      this.slot = table.order.after(this.given);
      this.seen.push(table.keyAt(this.given));
    } else {
      this.unseen ??= keysExcept(table, this.seen);
      this.given = table.find(this.unseen.pop());
    }
    return this.given;
  }

  private catchUp(): void {
    const table = this.table;
    if (this.left < 0) {
      this.left = table.size;
      this.slot = table.order.after(NONE);
      this.moves = table.moves;
    } else if (this.given !== NONE) {
      if (table.version !== this.version + 1 || table.size !== this.size - 1 || table.removed !== this.given) {
        throw changedDuring('iteration');
      }
      // The last entry has filled the place of the removed one.
      if (this.slot === table.size) this.slot = this.given;
    }
    this.version = table.version;
    this.size = table.size;
  }
}
