import { disposeValue, runDisposer } from '../core/dispose.js';
import { checkCallback, expected } from './misuse.js';

/** The count of an object whose last handle has gone, as against 0 for one that has had none yet. */
const DISPOSED = -1;

/** The base class of objects that count their own `IntrusiveHandle`s. */
export class RefCounted {
  // Truly private, so that a subclass may use any name, and freeze or serialise itself.
  #count = 0;
  readonly #disposer: (() => void) | undefined;

  /** The last handle calls `disposer`, or by default the object's `[Symbol.dispose]`, if it has one. */
  constructor(disposer?: () => void) {
    this.#disposer = disposer === undefined ? undefined : checkCallback('disposer', disposer);
  }

  /** How many handles own this object. */
  get refCount(): number {
    return Math.max(this.#count, 0);
  }

  /** @internal */
  static checked(object: RefCounted): RefCounted {
    if (typeof object === 'object' && object !== null && #count in object) return object;
    throw expected('an instance of a class that extends RefCounted', object);
  }

  /** @internal */
  static addOwner(object: RefCounted): void {
    if (RefCounted.checked(object).#count === DISPOSED) {
      throw new TypeError('This RefCounted object was disposed with its last handle, and cannot get a new one.');
    }
    object.#count++;
  }

  /** @internal */
  static removeOwner(object: RefCounted): void {
    if (--object.#count > 0) return;
    object.#count = DISPOSED;
    runDisposer(object.#disposer ?? disposeValue, object);
  }
}
