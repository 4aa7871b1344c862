import type { OrderOptions } from './options.js';
import type { Store } from './store.js';

/** A container of the class of `model`, around `store`: a subclass's constructor may choose its own order or keys. */
export function siblingOf<K, V, C extends { store: Store<K, V> }>(model: C, store: Store<K, V>): C {
  const Class = model.constructor as new (elements: undefined, options: OrderOptions<K>) => C;
  const sibling = new Class(undefined, { compare: store.compare });
  sibling.store = store;
  return sibling;
}
