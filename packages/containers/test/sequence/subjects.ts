import { strictEqual as equal, ok } from 'node:assert/strict';
import fc from 'fast-check';
import { Deque, FixedArray, ForwardList, LinkedList, TieredVector, TypedVector, Vector } from '../../src/index.js';

export const anyValue = fc.oneof(
  fc.integer({ min: -3, max: 12 }),
  fc.constantFrom(undefined, null, false, '', 0, -0, Number.NaN, 1.5, Number.POSITIVE_INFINITY, '__proto__', {}),
);
const anyNumber = fc.oneof(fc.integer({ min: -3, max: 12 }), fc.constantFrom(-0, Number.NaN, 1.5, -Infinity));

/** An unused slot is a hole or 0, so it keeps nothing alive. */
function checkVacancies(sequence, slotOf) {
  const used = new Set(Array.from({ length: sequence.length }, (_, index) => slotOf(index)));
  equal(used.size, sequence.length);
  ok(sequence.items.length >= sequence.length);
  ok(sequence.items.every((value, slot) => used.has(slot) || value === 0));
}

export function checkLinks(list) {
  let count = 0;
  let last;
  for (let node = list.firstNode; node !== undefined; node = node.next) {
    ok(list.hasNode(node) && ++count <= list.length);
    if (list instanceof LinkedList) equal(node.prev, last);
    last = node;
  }
  equal(count, list.length);
  equal(list.lastNode, last);
}

export const subjects = [
  { name: 'Vector', make: (values?) => new Vector(values), check: (vector) => checkVacancies(vector, (i) => i) },
  {
    name: 'Deque',
    make: (values?) => new Deque(values),
    check(deque) {
      const capacity = deque.items.length;
      equal(capacity & (capacity - 1), 0);
      equal(deque.room, Math.min(capacity, deque.maxLength));
      checkVacancies(deque, (index) => (deque.head + index) % capacity);
    },
  },
  {
    name: 'TieredVector',
    make: (values?) => new TieredVector(values),
    check(vector) {
      equal(vector.items.length, vector.heads.length << vector.bits);
      checkVacancies(vector, (index) => vector.slotOf(index));
    },
  },
  {
    name: 'TypedVector',
    make: (values?) => new TypedVector(Float64Array, values),
    value: anyNumber,
    check: (vector) => ok(vector.capacity >= vector.length && vector.view().length === vector.length),
  },
  {
    name: 'FixedArray',
    make: (values = []) => FixedArray.from(values),
    check: (array) => equal(array.items.length, array.length),
  },
  { name: 'LinkedList', make: (values?) => new LinkedList(values), check: checkLinks },
  { name: 'ForwardList', make: (values?) => new ForwardList(values), check: checkLinks },
].map((subject) => ({ value: anyValue, ...subject }));

export const growable = subjects.filter(({ name }) => name !== 'FixedArray');

export const range = (length) => Array.from({ length }, (_, index) => index);

export function fail() {
  throw new Error('from the callback');
}

/** How many of the objects are still alive after a full collection. */
export async function survivors(refs) {
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  return refs.filter((ref) => ref.deref() !== undefined).length;
}
