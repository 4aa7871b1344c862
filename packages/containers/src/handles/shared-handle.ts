import { DISPOSE, type Disposer, disposeValue, runDisposer } from '../core/dispose.js';
import { ledgers, noteEnded, noteMade } from './leaks.js';
import { checkCallback, spent } from './misuse.js';
import { type Shared, WeakHandle } from './weak-handle.js';

/** Passed as the disposer, tells the constructor that its first argument is an existing `ControlBlock`. */
function joining(): void {}

/** What the handles of one value have in common. At count 0 it is emptied, as weak handles may keep it for ever. */
class ControlBlock<T> implements Shared<T> {
  value: T | undefined;
  disposer: Disposer<unknown>;
  count: number;

  constructor(value: T, disposer: Disposer<T>) {
    this.value = value;
    this.disposer = disposer as Disposer<unknown>;
    this.count = 0;
  }

  newOwner(maker: object): SharedHandle<T> {
    const owner = new SharedHandle(this as unknown as T, joining);
    if (ledgers.length > 0) noteMade(owner, 'SharedHandle', maker);
    return owner;
  }
}

/** One of the counted owners of a value. The last to be disposed disposes the value. Every operation is O(1). */
export class SharedHandle<T> {
  private block: ControlBlock<T> | undefined;

  /** Becomes the first owner of `value`. The default disposer calls the value's `[Symbol.dispose]`, if it has one. */
  constructor(value: T, disposer: Disposer<T> = disposeValue) {
    const block =
      disposer === joining ? (value as ControlBlock<T>) : new ControlBlock(value, checkCallback('disposer', disposer));
    block.count++;
    this.block = block;
    if (ledgers.length > 0 && disposer !== joining) noteMade(this, 'SharedHandle', new.target);
  }

  /** Whether this handle is still an owner. */
  get alive(): boolean {
    return this.block !== undefined;
  }

  /** How many handles own the value, or 0 once this one is disposed. */
  get useCount(): number {
    return this.block === undefined ? 0 : this.block.count;
  }

  /** The value. Throws a `TypeError` once this handle is disposed. */
  get(): T {
    return this.shared().value as T;
  }

  /** One more owner, which must be disposed in its turn. */
  clone(): SharedHandle<T> {
    return this.shared().newOwner(SharedHandle.prototype.clone);
  }

  /** An observer of the value that is not an owner. */
  weak(): WeakHandle<T> {
    return new WeakHandle(this);
  }

  /** Gives up this handle's share, and disposes the value if it was the last. */
  dispose(): void {
    const block = this.block;
    if (block === undefined) return;
    this.block = undefined;
    if (ledgers.length > 0) noteEnded(this);
    if (--block.count > 0) return;
    const { value, disposer } = block;
    block.value = undefined;
    block.disposer = disposeValue;
    runDisposer(disposer, value);
  }

  [DISPOSE](): void {
    this.dispose();
  }

  /** @internal */
  shared(): ControlBlock<T> {
    if (this.block === undefined) throw spent('SharedHandle', 'disposed');
    return this.block;
  }
}
