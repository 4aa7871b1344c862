import { DISPOSE, type Disposer, disposeValue, runDisposer } from '../core/dispose.js';
import { ledgers, noteEnded, noteMade } from './leaks.js';
import { checkCallback, spent } from './misuse.js';
import { SharedHandle } from './shared-handle.js';

/** A handle that was `released` or `reset` may take a new value. One that was `moved` or `disposed` is finished. */
type State = 'alive' | 'released' | 'reset' | 'moved' | 'disposed';

/** The one owner of a value. Every operation is O(1), and changes the handle before any disposer runs. */
export class UniqueHandle<T> {
  private value: T | undefined;
  private state: State;
  private readonly disposer: Disposer<unknown>;

  /** Takes `value` over. The default disposer calls the value's `[Symbol.dispose]`, if it has one. */
  constructor(value: T, disposer: Disposer<T> = disposeValue) {
    this.value = value;
    this.state = 'alive';
    this.disposer = checkCallback('disposer', disposer) as Disposer<unknown>;
    if (ledgers.length > 0) noteMade(this, 'UniqueHandle', new.target);
  }

  /** Whether the handle owns a value. */
  get alive(): boolean {
    return this.state === 'alive';
  }

  /** The value. Throws a `TypeError` that says where it went, if the handle has none. */
  get(): T {
    if (this.state !== 'alive') throw spent('UniqueHandle', this.state);
    return this.value as T;
  }

  /** Passes the value and its disposer to a new handle, and finishes this one. */
  move(): UniqueHandle<T> {
    const heir = new UniqueHandle(this.take('moved'), this.disposer);
    if (ledgers.length > 0) noteMade(heir, 'UniqueHandle', UniqueHandle.prototype.move);
    return heir;
  }

  /** Passes the value and its disposer to a new `SharedHandle`, and finishes this one. */
  share(): SharedHandle<T> {
    const heir = new SharedHandle(this.take('moved'), this.disposer);
    if (ledgers.length > 0) noteMade(heir, 'SharedHandle', UniqueHandle.prototype.share);
    return heir;
  }

  /** Gives the value back without disposing it. */
  release(): T {
    return this.take('released');
  }

  /** Takes a new value over, or with no argument none, and then disposes the old one, unless it is the same. */
  reset(...next: [] | [value: T]): void {
    if (next.length === 0) {
      if (this.alive) runDisposer(this.disposer, this.take('reset'));
      return;
    }
    const { state, value } = this;
    if (state === 'moved' || state === 'disposed') {
      throw new TypeError(`This UniqueHandle was ${state}, and cannot take a new value. Make a new handle.`);
    }
    this.value = next[0];
    this.state = 'alive';
    if (ledgers.length > 0) noteMade(this, 'UniqueHandle', UniqueHandle.prototype.reset);
    if (state === 'alive' && !Object.is(value, next[0])) runDisposer(this.disposer, value);
  }

  /** Disposes the value, if there is one, and finishes the handle. */
  dispose(): void {
    if (this.state === 'alive') runDisposer(this.disposer, this.take('disposed'));
    else if (this.state !== 'moved') this.state = 'disposed';
  }

  [DISPOSE](): void {
    this.dispose();
  }

  private take(state: State): T {
    const value = this.get();
    this.value = undefined;
    this.state = state;
    if (ledgers.length > 0) noteEnded(this);
    return value;
  }
}
