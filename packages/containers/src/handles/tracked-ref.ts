import { DISPOSE } from '../core/dispose.js';
import { checkCallback, expected } from './misuse.js';
import { type Link, Trackable } from './trackable.js';

/** A reference that is `undefined` from the moment its object is disposed. It needs no disposing. All is O(1). */
export class TrackedRef<T extends Trackable> {
  private link: Link<T> | undefined;
  private readonly type: (abstract new (...parameters: never[]) => T) | undefined;

  constructor(object?: T);
  /** Throws a `TypeError`, here and in `reset`, for an object that is not an instance of `type`. */
  constructor(object: Trackable | undefined, type: abstract new (...parameters: never[]) => T);
  constructor(object?: T, type?: abstract new (...parameters: never[]) => T) {
    this.link = undefined;
    this.type = type === undefined ? undefined : checkCallback('class', type);
    this.reset(object);
  }

  /** Whether `get` gives `undefined`. */
  get expired(): boolean {
    return this.get() === undefined;
  }

  /** The object, or `undefined` once it is disposed. */
  get(): T | undefined {
    return this.link?.target;
  }

  /** Refers to another object, or with no argument to none. */
  reset(object?: T): void {
    if (object !== undefined && this.type !== undefined && !(object instanceof this.type)) {
      throw expected(`an instance of ${this.type.name}`, object);
    }
    this.link = object === undefined ? undefined : Trackable.linkTo(Trackable.checked(object));
  }

  /** Forgets the object, and does not dispose it. */
  dispose(): void {
    this.link = undefined;
  }

  [DISPOSE](): void {
    this.dispose();
  }
}
