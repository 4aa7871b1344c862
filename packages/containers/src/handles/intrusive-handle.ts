import { DISPOSE } from '../core/dispose.js';
import { ledgers, noteEnded, noteMade } from './leaks.js';
import { spent } from './misuse.js';
import { RefCounted } from './ref-counted.js';

/** An owner of a `RefCounted` object. The count is the object's, so all handles made from it agree. All is O(1). */
export class IntrusiveHandle<T extends RefCounted> {
  private object: T | undefined;

  /** Becomes one more owner of `object`. Throws a `TypeError` if its last owner has already disposed it. */
  constructor(object: T) {
    RefCounted.addOwner(object);
    this.object = object;
    if (ledgers.length > 0) noteMade(this, 'IntrusiveHandle', new.target);
  }

  /** Whether this handle is still an owner. */
  get alive(): boolean {
    return this.object !== undefined;
  }

  /** How many handles own the object, or 0 once this one is disposed. */
  get useCount(): number {
    return this.object === undefined ? 0 : this.object.refCount;
  }

  /** The object. Throws a `TypeError` once this handle is disposed. */
  get(): T {
    if (this.object === undefined) throw spent('IntrusiveHandle', 'disposed');
    return this.object;
  }

  /** One more owner, which must be disposed in its turn. */
  clone(): IntrusiveHandle<T> {
    const owner = new IntrusiveHandle(this.get());
    if (ledgers.length > 0) noteMade(owner, 'IntrusiveHandle', IntrusiveHandle.prototype.clone);
    return owner;
  }

  /** Gives up this handle's share, and disposes the object if it was the last. */
  dispose(): void {
    const object = this.object;
    if (object === undefined) return;
    RefCounted.checked(object);
    this.object = undefined;
    if (ledgers.length > 0) noteEnded(this);
    RefCounted.removeOwner(object);
  }

  [DISPOSE](): void {
    this.dispose();
  }
}
