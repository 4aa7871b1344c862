import { CacheModel } from './cache/cache.js';
import { KeyedModel } from './keyed/model.js';
import type { Model, ModelSetup } from './kind.js';
import type { KindName } from './kinds.js';
import { OwnershipModel } from './ownership/ownership.js';
import { PriorityQueueModel } from './priority-queue/priority-queue.js';
import { SequenceModel } from './sequence/model.js';

const keyed = (setup: ModelSetup): Model => new KeyedModel(setup);

export const MODELS: Readonly<Record<KindName, (setup: ModelSetup) => Model>> = {
  sequence: (setup) => new SequenceModel(setup),
  set: keyed,
  multiset: keyed,
  map: keyed,
  multimap: keyed,
  'priority-queue': (setup) => new PriorityQueueModel(setup),
  cache: (setup) => new CacheModel(setup),
  ownership: (setup) => new OwnershipModel(setup),
};
