import { NONE, type Table } from './table.js';

/** Removes the entries that `keep` refuses, and counts them. Their values are pushed onto `dropped`, if given. */
export function retainIn<K, V>(table: Table<K, V>, keep: (key: K, slot: number) => unknown, dropped?: V[]): number {
  const walk = table.walk();
  let count = 0;
  for (let slot = walk.next(); slot !== NONE; slot = walk.next()) {
    const key = table.keyAt(slot);
    const version = table.version;
    if (keep(key, slot)) continue;
    if (table.version !== version) slot = table.find(key);
    if (slot < 0) continue;
    dropped?.push(table.valueAt(slot));
    table.removeAt(slot);
    count++;
  }
  return count;
}
