import { checkCallback } from './misuse.js';
import { Subscription } from './subscription.js';
import { Trackable } from './trackable.js';

interface Listening<T> {
  readonly listener: (event: T) => void;
  subscription?: Subscription;
}

/** A source of events whose subscriptions end when it, or the subscriber, is disposed. */
export class Emitter<T = void> extends Trackable {
  readonly #listening = new Set<Listening<T>>();

  /** With an `owner`, the emitter is disposed together with it. */
  constructor(owner?: Trackable) {
    super();
    if (owner !== undefined) new Subscription([owner, this], () => this.dispose());
  }

  /** How many subscriptions there are. */
  get listenerCount(): number {
    return this.#listening.size;
  }

  /** Calls `listener` with each event, until the emitter, `subscriber` or the result is disposed. O(1). */
  subscribe(subscriber: Trackable, listener: (event: T) => void): Subscription {
    const entry: Listening<T> = { listener: checkCallback('listener', listener) };
    entry.subscription = new Subscription([this, subscriber], () => this.#listening.delete(entry));
    if (entry.subscription.alive) this.#listening.add(entry);
    return entry.subscription;
  }

  /** Calls the listeners, oldest first, but for those that subscribe or end meanwhile. An error stops the round. */
  emit(event: T): void {
    for (const { listener, subscription } of Array.from(this.#listening)) if (subscription!.alive) listener(event);
  }
}
