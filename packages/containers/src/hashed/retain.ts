import { changedDuring } from '../core/errors.js';
import { NONE, type Table } from './table.js';

/** Removes the entries that `keep` refuses, and counts them. Their values are pushed onto `dropped`, if given. */
export function retainIn<K, V>(table: Table<K, V>, keep: (key: K, slot: number) => unknown, dropped?: V[]): number {
  // Every verdict is in before anything is removed, so a predicate that throws leaves the table as it was.
  const refused: K[] = [];
  const walk = table.walk();
  for (let left = table.size, slot = walk.next(); slot !== NONE; slot = walk.next()) {
    // A predicate that adds entries could keep the walk going for ever.
    if (left-- === 0) throw changedDuring('retain');
    const key = table.keyAt(slot);
    if (!keep(key, slot)) refused.push(key);
  }
  let count = 0;
  for (const key of refused) {
    const slot = table.find(key);
    if (slot < 0) continue;
    dropped?.push(table.valueAt(slot));
    table.removeAt(slot);
    count++;
  }
  return count;
}

interface Keyed<K, V> {
  readonly size: number;
  entries(): Iterable<[K, V]>;
  delete(key: K): boolean;
}

/** The same for a map or a set whose entries are in a builtin, which `keep` may make it leave. */
export function retainInBuiltin<K, V>(container: Keyed<K, V>, keep: (key: K, value: V) => unknown): number {
  const refused: K[] = [];
  let left = container.size;
  for (const [key, value] of container.entries()) {
    if (left-- === 0) throw changedDuring('retain');
    if (!keep(key, value)) refused.push(key);
  }
  let count = 0;
  for (const key of refused) if (container.delete(key)) count++;
  return count;
}
