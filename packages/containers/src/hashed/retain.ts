import { NONE, type Table } from './table.js';

/** Removes the entries that `keep` refuses, and counts them. Their values are pushed onto `dropped`, if given. */
export function retainIn<K, V>(table: Table<K, V>, keep: (key: K, slot: number) => unknown, dropped?: V[]): number {
  // Every verdict is in before anything is removed, so a predicate that throws leaves the table as it was.
  const refused: K[] = [];
  const walk = table.walk();
  for (let slot = walk.next(); slot !== NONE; slot = walk.next()) {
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
