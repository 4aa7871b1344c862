import { DISPOSE, runDisposer } from '../core/dispose.js';
import { checkCallback, expected } from './misuse.js';
import { Trackable } from './trackable.js';

/** A tie between objects that ends when any of them, or the tie itself, is disposed. An ended one is held by none. */
export class Subscription {
  private parties: readonly Trackable[];
  /** `undefined` once it has been called. */
  private end: (() => void) | undefined;
  private readonly watcher = (): void => this.dispose();

  /** `end` undoes the tie, for instance by removing a listener. It runs once: at once, if a party is already disposed. */
  constructor(parties: readonly Trackable[], end: () => void) {
    if (!Array.isArray(parties)) throw expected('an array of Trackable objects', parties);
    this.parties = Array.from(parties, Trackable.checked);
    this.end = checkCallback('end of a subscription', end);
    if (this.alive) for (const party of this.parties) Trackable.addWatcher(party, this.watcher);
    else this.dispose();
  }

  /** False from the moment that a party is disposed, even while `end` still waits for its turn. */
  get alive(): boolean {
    return this.end !== undefined && !this.parties.some((party) => party.disposed);
  }

  /** Ends the subscription now. O(parties). */
  dispose(): void {
    const end = this.end;
    if (end === undefined) return;
    for (const party of this.parties) Trackable.removeWatcher(party, this.watcher);
    this.end = undefined;
    this.parties = [];
    runDisposer(end, undefined);
  }

  [DISPOSE](): void {
    this.dispose();
  }
}
