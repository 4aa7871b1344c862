import { LinkedTable } from './linked-table.js';
import { RecencyWalk } from './recency-walk.js';
import type { Walk } from './table.js';

/** A `LinkedTable` whose entries may be moved while it is walked. */
export class RecencyTable<K, V> extends LinkedTable<K, V> {
  /** Makes room in the index alone, which shortens its probes. */
  reserveIndex(count: number): void {
    this.index.reserve(count);
    this.version++;
  }

  override walk(): Walk {
    return new RecencyWalk(this);
  }

  override emptyLike(): RecencyTable<K, V> {
    return new RecencyTable(this.index.emptyLike());
  }
}
