import { DISPOSE } from '../core/dispose.js';
import { isSameObject } from '../core/identity.js';
import { type Leak, ledgers } from './leaks.js';

/**
 * Lists the owning handles made since the tracker was, and not yet disposed. Each new handle then costs a stack trace,
 * so use it in tests and while debugging. Several trackers may run at once.
 */
export class LeakTracker {
  private readonly ledger = new Set<Leak>();

  constructor() {
    ledgers.push(this.ledger);
  }

  /** The handles that still own a value, oldest first, also those that the collector has taken. */
  leaks(): Leak[] {
    return Array.from(this.ledger);
  }

  /** One line for each place that leaked, the worst first, or `''` when nothing did. */
  report(): string {
    const counts = new Map<string, number>();
    for (const { kind, site } of this.ledger) {
      const line = `${kind} never disposed, made at ${site}`;
      counts.set(line, (counts.get(line) ?? 0) + 1);
    }
    return Array.from(counts)
      .sort((a, b) => b[1] - a[1])
      .map(([line, count]) => `${count} x ${line}`)
      .join('\n');
  }

  /** Stops tracking. The list stays as it is at this moment. */
  dispose(): void {
    const index = ledgers.findIndex((ledger) => isSameObject(this.ledger, ledger));
    if (index >= 0) ledgers.splice(index, 1);
  }

  [DISPOSE](): void {
    this.dispose();
  }
}
