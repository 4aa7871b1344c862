import { changedDuring } from '../core/errors.js';
import { NONE, type Table, type Walk } from './table.js';

/** What walks share: they follow the removal of the entry just given, and refuse any other change of slots. */
export abstract class CheckedWalk<T extends Table<unknown, unknown>> implements Walk {
  protected readonly table: T;
  /** Matches no table at first, so that the first step calls `catchUp`. */
  protected version = -1;
  protected given = NONE;
  /** Entries yet to give, or -1 before the first step. */
  protected left = -1;
  private size = 0;

  constructor(table: T) {
    this.table = table;
  }

  abstract next(): number;
  protected abstract start(): void;
  /** Adjusts to the removal of `given`. */
  protected abstract followRemoval(): void;

  /** To be called when the table's version is not ours. */
  protected catchUp(): void {
    const table = this.table;
    if (this.left < 0) {
      this.left = table.size;
      this.start();
    } else if (this.given !== NONE) {
      if (table.version !== this.version + 1 || table.size !== this.size - 1 || table.removed !== this.given) {
        throw changedDuring('iteration');
      }
      this.followRemoval();
    }
    this.version = table.version;
    this.size = table.size;
  }

  protected finish(): number {
    this.given = NONE;
    return NONE;
  }
}
