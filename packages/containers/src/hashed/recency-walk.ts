import { LinkedWalk } from './linked-walk.js';
import { NONE } from './table.js';

/**
 * Walks a cache, where even a read changes the order. It follows the links until that happens, and then lists the
 * keys that it has yet to give. So an iteration that stops early, or reads nothing, never pays for that list.
 */
export class RecencyWalk extends LinkedWalk {
  private readonly seen: unknown[] = [];
  /** The next one last. */
  private unseen: unknown[] | undefined = undefined;

  override next(): number {
    const slot = super.next();
    if (slot !== NONE && this.unseen === undefined) this.seen.push(this.table.keyAt(slot));
    return slot;
  }

  protected override nextAfterMove(): number {
    this.unseen ??= this.listUnseen();
    return this.table.find(this.unseen.pop());
  }

  private listUnseen(): unknown[] {
    const table = this.table;
    const seen = new Set(this.seen);
    const unseen: unknown[] = [];
    for (let slot = table.after(NONE); slot !== NONE; slot = table.after(slot)) {
      if (!seen.has(table.keyAt(slot))) unseen.push(table.keyAt(slot));
    }
    return unseen.reverse();
  }
}
