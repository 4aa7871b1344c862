import { DISPOSE, disposeAll, runDisposer } from '../core/dispose.js';
import { checkCallback, expected } from './misuse.js';

/** The one link from all `TrackedRef`s to their object, so that cutting it is O(1) and frees the object. */
export interface Link<T> {
  target: T | undefined;
}

/** The base class of objects whose disposal clears their `TrackedRef`s and ends their `Subscription`s. */
export class Trackable {
  // Truly private, so that a subclass may use any name, and freeze or serialise itself.
  #disposed = false;
  #disposer: (() => void) | undefined;
  #link: Link<this> | undefined;
  #watchers: Set<() => void> | undefined;

  /** `disposer` is the object's own clean-up. It runs once, after the references and subscriptions have ended. */
  constructor(disposer?: () => void) {
    this.#disposer = disposer === undefined ? undefined : checkCallback('disposer', disposer);
  }

  /** Whether `dispose` has been called. */
  get disposed(): boolean {
    return this.#disposed;
  }

  /** Clears the references, ends the subscriptions, newest first, and runs the disposer. O(subscriptions). */
  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    if (this.#link !== undefined) this.#link.target = undefined;
    const disposer = this.#disposer;
    const watchers = this.#watchers;
    this.#disposer = this.#watchers = undefined;
    if (watchers !== undefined) {
      const steps = Array.from(watchers).reverse();
      if (disposer !== undefined) steps.push(disposer);
      disposeAll(steps, (step) => runDisposer(step, this));
    } else if (disposer !== undefined) {
      runDisposer(disposer, this);
    }
  }

  [DISPOSE](): void {
    this.dispose();
  }

  /** @internal */
  static checked<T extends Trackable>(object: T): T {
    if (typeof object === 'object' && object !== null && #disposed in object) return object;
    throw expected('an instance of a class that extends Trackable', object);
  }

  /** @internal */
  static linkTo<T extends Trackable>(object: T): Link<T> {
    object.#link ??= { target: object.#disposed ? undefined : object };
    return object.#link;
  }

  /** @internal */
  static addWatcher(object: Trackable, watcher: () => void): void {
    object.#watchers ??= new Set();
    object.#watchers.add(watcher);
  }

  /** @internal */
  static removeWatcher(object: Trackable, watcher: () => void): void {
    object.#watchers?.delete(watcher);
  }
}
