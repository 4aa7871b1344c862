import assert from 'node:assert/strict';
import { MAX_LOAD } from '../../src/hashed/mix.js';

/** The number of slots that a search reads to find each key, taken from where the keys lie. */
export function probeCounts(container) {
  const table = container.table.groups ?? container.table;
  const index = table.index?.ints ?? table.index ?? table;
  const counts = [];
  if (index.cells) {
    const { cells, mask, step } = index;
    for (let slot = 0; slot <= mask; slot += step) {
      if (cells[slot] !== 0) counts.push(((slot - index.home(cells[slot])) & mask) / step + 1);
    }
  } else {
    const { slots, hashes, mask } = index;
    for (let slot = 0; slot <= mask; slot++) {
      if (slots[slot] !== 0) counts.push(((slot - hashes[(slots[slot] & mask) - 1]) & mask) + 1);
    }
  }
  return counts;
}

function checkIntTable(table) {
  let count = table.hasZero ? 1 : 0;
  for (let slot = 0; slot <= table.mask; slot += table.step) {
    if (table.cells[slot] === 0) continue;
    count++;
    assert.equal(table.find(table.cells[slot]), slot);
  }
  assert.equal(count, table.size);
  assert.ok(table.loadFactor <= MAX_LOAD);
}

function indexedKeys(index) {
  if (index.slots) return index.slots.filter(Boolean).length;
  if (index.ints) checkIntTable(index.ints);
  const natives = (index.others?.settled.size ?? 0) + (index.others?.recent?.size ?? 0);
  return (index.ints?.size ?? 0) + Object.keys(index.strings ?? {}).length + natives;
}

function checkDenseTable(table) {
  assert.equal(indexedKeys(table.index), table.size);
  assert.equal(table.values.length, table.valued ? table.size : 0);
  assert.ok(table.loadFactor <= MAX_LOAD);
  for (const [slot, key] of table.keys.entries()) assert.equal(table.find(key), slot);
  if (!table.links) return;
  let slot = -1;
  for (let steps = 0; steps <= table.size; steps++) {
    const next = table.after(slot);
    assert.equal(table.before(next), slot);
    assert.equal(next === -1, steps === table.size);
    assert.ok(next < table.size);
    slot = next;
  }
}

export function checkInvariants(container) {
  const table = container.table;
  if (table.cells) return checkIntTable(table);
  checkDenseTable(table.groups ?? table);
  if (!table.groups) return;
  const counts = table.groups.keys.map((_, slot) => table.countAt(slot));
  assert.ok(!counts.includes(0));
  assert.equal(
    counts.reduce((sum, count) => sum + count, 0),
    table.size,
  );
}
