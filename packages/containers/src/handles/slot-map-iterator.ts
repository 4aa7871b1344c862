import { changedDuring } from '../core/errors.js';
import { IteratorBase } from '../core/iterator.js';

/** What an iterator reads of its `SlotMap`. */
export interface DenseSlots<T> {
  readonly ids: readonly number[];
  readonly items: readonly T[];
  readonly changes: number;
}

/** Walks the dense arrays, and follows the one change that it can: the removal of the entry just given. */
export class SlotMapIterator<T, R> extends IteratorBase<R> {
  /** `undefined` once the walk is over. */
  private slots: DenseSlots<T> | undefined;
  private readonly pick: (id: number, value: T) => R;
  private changes: number;
  private index = 0;
  private lastId = 0;

  constructor(slots: DenseSlots<T>, pick: (id: number, value: T) => R) {
    super();
    this.slots = slots;
    this.pick = pick;
    this.changes = slots.changes;
  }

  override next(): IteratorResult<R, undefined> {
    const slots = this.slots;
    if (slots !== undefined) {
      if (slots.changes !== this.changes) this.follow(slots);
      if (this.index < slots.ids.length) {
        this.lastId = slots.ids[this.index];
        return { value: this.pick(this.lastId, slots.items[this.index++]), done: false };
      }
      this.slots = undefined;
    }
    return { value: undefined, done: true };
  }

  private follow(slots: DenseSlots<T>): void {
    if (this.index > 0) {
      // A removal moves the last entry into the gap, so a single change that displaced the entry just given removed
      // either that one, or an earlier one while it was the last. Either way nothing unvisited lies before it.
      if (slots.changes !== this.changes + 1 || slots.ids[this.index - 1] === this.lastId) {
        throw changedDuring('iteration');
      }
      this.index--;
    }
    this.changes = slots.changes;
  }
}
