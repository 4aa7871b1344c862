import type { KindName } from '../model/vocabulary.js';
import { CacheModel } from './cache.js';
import { KeyedModel } from './keyed-model.js';
import type { Model, ModelSetup } from './kind.js';
import { OwnershipModel } from './ownership.js';
import { PriorityQueueModel } from './priority-queue.js';
import { SequenceModel } from './sequence-model.js';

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
