import { DISPOSE } from '../core/dispose.js';
import { expected } from './misuse.js';
import type { SharedHandle } from './shared-handle.js';

/** What a weak handle sees of a shared value. */
export interface Shared<T> {
  readonly count: number;
  /** `maker` is the method that the user called, for the leak report. */
  newOwner(maker: object): SharedHandle<T>;
}

/** Observes the value of a `SharedHandle` without owning it, which breaks a cycle of owners. It needs no disposing. */
export class WeakHandle<T> {
  private block: Shared<T> | undefined;

  /** The same as `owner.weak()`. With no owner, the handle is expired from the start. */
  constructor(owner?: SharedHandle<T>) {
    if (owner !== undefined && typeof owner?.shared !== 'function') throw expected('a SharedHandle', owner);
    this.block = owner?.shared();
  }

  /** How many handles own the value. */
  get useCount(): number {
    return this.block === undefined ? 0 : this.block.count;
  }

  /** Whether the last owner has gone. It is already true while the value's disposer runs. */
  get expired(): boolean {
    return this.useCount === 0;
  }

  /** A new owner, which the caller must dispose, or `undefined` when expired. O(1). */
  lock(): SharedHandle<T> | undefined {
    return this.expired ? undefined : this.block!.newOwner(WeakHandle.prototype.lock);
  }

  /** Stops observing: this handle is expired from now on. */
  dispose(): void {
    this.block = undefined;
  }

  [DISPOSE](): void {
    this.dispose();
  }
}
