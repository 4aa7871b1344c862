import { checkFunction } from '../core/errors.js';
import type { NativeIterator } from '../core/iterator.js';
import {
  FrontIterator,
  intsNeedTable,
  leave,
  type Usage,
  usageOf,
  visitBuiltin,
  WATCHED_FROM,
} from './builtin-front.js';
import { DenseTable } from './dense-table.js';
import { indexFor } from './index-for.js';
import { isInt32 } from './mix.js';
import { checkCapacity, type HashSetOptions, needsTable } from './options.js';
import { retainInBuiltin } from './retain.js';
import { bound } from './table.js';
import { TableSet } from './table-set.js';

// V8 folds a module's own constants into optimised code, but loads and checks an import at each use.
const isInt = isInt32;
const watchedFrom = WATCHED_FROM;

/**
 * A set whose members can be compared by value: `new HashSet([], tupleKeys)`. With no `hash` it takes any value as
 * `Set` does. Look-ups, inserts and deletes cost O(1). It iterates as `Set` does, in insertion order.
 */
export class HashSet<T> extends TableSet<T, DenseTable<T, undefined>> {
  /** @internal Holds the members while there is no `table`: see builtin-front.ts. */
  builtin: Set<T> | undefined;
  /** @internal */
  usage: Usage | undefined = undefined;

  constructor(values?: Iterable<T> | null, options?: HashSetOptions<T>) {
    super(needsTable(options) ? new DenseTable(indexFor(options), false) : (undefined as never), options);
    this.builtin = this.table === undefined ? new Set() : undefined;
    this.finishConstruction(values, options);
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }

  override get size(): number {
    return this.builtin === undefined ? this.table.size : this.builtin.size;
  }

  override get loadFactor(): number {
    return this.builtin === undefined ? this.table.loadFactor : 0;
  }

  override has(value: T): boolean {
    return this.builtin === undefined ? this.table.find(value) >= 0 : this.builtin.has(value);
  }

  override add(value: T): this {
    const builtin = this.builtin;
    if (builtin === undefined) return super.add(value);
    builtin.add(value);
    if (isInt(value) && intsNeedTable(builtin, this.usage)) this.leaveBuiltin();
    return this;
  }

  override delete(value: T): boolean {
    const builtin = this.builtin;
    if (builtin === undefined) return super.delete(value);
    if (!builtin.delete(value)) return false;
    const usage = this.usage;
    const isDue = usage === undefined ? builtin.size > watchedFrom : usage.deleted();
    if (isDue && usageOf(this).sample(value, builtin.size)) this.leaveBuiltin();
    return true;
  }

  override clear(): void {
    this.usage = undefined;
    (this.builtin ?? this.table).clear();
  }

  override retain(predicate: (value: T, key: T, set: this) => unknown, thisArg?: unknown): number {
    if (this.builtin === undefined) return super.retain(predicate, thisArg);
    checkFunction('The predicate', predicate);
    return retainInBuiltin<T, T>(this, (value) => predicate.call(thisArg, value, value, this));
  }

  override reserve(capacity: number): void {
    (this.builtin === undefined ? this.table : usageOf(this)).reserve(checkCapacity(capacity));
  }

  override shrinkToFit(): void {
    if (this.builtin === undefined) this.table.shrinkToFit();
    else this.usage = undefined;
  }

  override clone(): this {
    const { builtin, table, usage } = this;
    const parts = { builtin: builtin && new Set(builtin), table: table?.clone(), usage: usage?.clone() };
    return Object.assign(new (this.constructor as new () => this)(), parts);
  }

  override forEach(visit: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    const call = bound(visit, thisArg);
    const rest = this.builtin === undefined ? this.table.walk() : visitBuiltin(this, call);
    if (rest !== undefined) this.visitFrom(rest, call);
  }

  override keys(): NativeIterator<T> {
    return this.builtin === undefined ? super.keys() : new FrontIterator(this, this.builtin.keys(), 'keys');
  }

  override entries(): NativeIterator<[T, T]> {
    const builtin = this.builtin;
    return builtin === undefined ? super.entries() : new FrontIterator(this, builtin.entries(), 'set-entries');
  }

  protected emptyLike(): this {
    const parts = { builtin: this.builtin && new Set(), table: this.table?.emptyLike(), usage: undefined };
    return Object.assign(new (this.constructor as new () => this)(), parts);
  }

  private leaveBuiltin(): void {
    this.table = leave(this, false);
  }
}
