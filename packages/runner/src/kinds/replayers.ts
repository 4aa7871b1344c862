import type { ReplayerFactory } from './kind.js';
import type { KindName } from './kinds.js';

/** Loads only the kind that a process needs: every child pays for its imports. */
export async function replayerFactoryOf(kind: KindName): Promise<ReplayerFactory> {
  switch (kind) {
    case 'sequence':
      return (await import('./sequence/replay.js')).sequenceReplayer;
    case 'set':
    case 'multiset':
      return (await import('./keyed/replay.js')).setReplayer;
    case 'map':
    case 'multimap':
      return (await import('./keyed/replay.js')).mapReplayer;
    case 'priority-queue':
      return (await import('./priority-queue/priority-queue.js')).priorityQueueReplayer;
    case 'cache':
      return (await import('./cache/cache.js')).cacheReplayer;
    case 'ownership':
      return (await import('./ownership/ownership.js')).ownershipReplayer;
  }
}
