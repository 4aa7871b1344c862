import type { Guarantee } from '../../base/vocabulary.js';
import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Purpose, Usage } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { ascending, valueOrderText } from '../common.js';
import type { Peer } from './peer.js';
import { NO_BRACKETS, NO_INDEX } from './shared.js';

interface Place {
  isAccessible(): boolean;
  equals(other: Place): boolean;
}

interface Sequence {
  push(value: Value): number;
  pop(): Value | undefined;
  pushBack(value: Value): number;
  popBack(): Value | undefined;
  pushFront(value: Value): number;
  popFront(): Value | undefined;
  getElementByPos(index: number): Value;
  setElementByPos(index: number, value: Value): void;
  insert(index: number, value: Value): number;
  eraseElementByPos(index: number): number;
  eraseElementByIterator(place: Place): unknown;
  find(value: Value): Place;
  rBegin(): Place;
  size(): number;
  sort(compare: typeof ascending): unknown;
  forEach(visit: (value: Value) => void): void;
}

type Operations = Partial<SequenceOperations<Sequence>>;

function removeAt(items: Sequence, index: number): Value {
  const value = items.getElementByPos(index);
  items.eraseElementByPos(index);
  return value;
}

function removeValue(items: Sequence, value: Value): boolean {
  const place = items.find(value);
  if (!place.isAccessible()) return false;
  // Erasing by iterator steps past the end of a vector, and throws, when the element is the last.
  if (place.equals(items.rBegin())) items.popBack();
  else items.eraseElementByIterator(place);
  return true;
}

const UNSORTABLE: Operations = {
  push: (items, value) => {
    items.pushBack(value);
    return value;
  },
  pop: (items) => items.popBack(),
  shift: (items) => items.popFront(),
  unshift: (items, value) => items.pushFront(value),
  at: (items, index) => (index < items.size() ? items.getElementByPos(index) : undefined),
  setAt: (items, index, value) => items.setElementByPos(index, value),
  insertAt: (items, index, value) => items.insert(index, value),
  removeAt,
  includes: (items, value) => items.find(value).isAccessible(),
  remove: removeValue,
  removeHandle: removeValue,
  iterate: (items, visit) => items.forEach(visit),
};

const SORTABLE: Operations = { ...UNSORTABLE, sort: (items, compare = ascending) => items.sort(compare) };

/** The deque's own erasing methods corrupt it, unless the element is at an end. */
function closeGap(items: Sequence, index: number): Value {
  const value = items.getElementByPos(index);
  for (let i = index + 1; i < items.size(); i++) items.setElementByPos(i - 1, items.getElementByPos(i));
  items.popBack();
  return value;
}

function closeGapOf(items: Sequence, value: Value): boolean {
  let index = 0;
  while (index < items.size() && items.getElementByPos(index) !== value) index++;
  if (index === items.size()) return false;
  closeGap(items, index);
  return true;
}

const DEQUE: Operations = { ...SORTABLE, removeAt: closeGap, remove: closeGapOf, removeHandle: closeGapOf };

const VECTOR: Operations = {
  ...SORTABLE,
  shift: (items) => (items.size() > 0 ? removeAt(items, 0) : undefined),
  unshift: (items, value) => items.insert(0, value),
};

// Its sort moves values between nodes, after which a handle names another element.
const LIST_WITH_HANDLES: Operations = {
  ...UNSORTABLE,
  push: (list, value) => {
    list.pushBack(value);
    return list.rBegin();
  },
  removeHandle: (list, place: Place) => list.eraseElementByIterator(place),
};

const ERASE_FOUND = '$.eraseElementByIterator($.find(value))';

const USAGE: Usage = {
  push: '$.pushBack(value)',
  pop: '$.popBack()',
  shift: '$.popFront()',
  unshift: '$.pushFront(value)',
  at: '$.getElementByPos(i)',
  setAt: '$.setElementByPos(i, value)',
  insertAt: '$.insert(i, value)',
  removeAt: '$.eraseElementByPos(i)',
  includes: '$.find(value).isAccessible()',
  remove: ERASE_FOUND,
  removeHandle: ERASE_FOUND,
  iterate: '$.forEach((value) => visit(value))',
};

function sequence(
  name: string,
  guarantees: Guarantee[],
  usage: Usage,
  build: (purpose: Purpose) => Pick<Implementation, 'operations' | 'emulated'>,
): Peer<new () => Sequence> {
  return {
    id: `js-sdsl/${name}`,
    exported: name,
    kinds: ['sequence'],
    guarantees,
    build: (purpose, Class) => ({ create: () => new Class(), ...build(purpose) }),
    recipe: (purpose) => ({
      importLine: `import { ${name} } from 'js-sdsl';`,
      create: `new ${name}()`,
      usage: { ...usage, sort: `$.sort(${valueOrderText(purpose)})` },
      caveats: [usage.at ? NO_BRACKETS : NO_INDEX],
    }),
  };
}

const push: Operations['push'] = (items, value) => items.push(value);
const pop: Operations['pop'] = (items) => items.pop();

export const adapters: readonly Peer[] = [
  sequence(
    'Vector',
    ['contiguous'],
    { ...USAGE, shift: '$.eraseElementByPos(0)', unshift: '$.insert(0, value)' },
    () => ({
      operations: VECTOR,
      emulated: ['shift', 'unshift', 'removeHandle'],
    }),
  ),
  sequence('Deque', [], { ...USAGE, removeAt: undefined, remove: undefined, removeHandle: undefined }, () => ({
    operations: DEQUE,
    emulated: ['removeAt', 'remove', 'removeHandle'],
  })),
  sequence(
    'LinkList',
    ['stable-handles'],
    { ...USAGE, removeHandle: '$.eraseElementByIterator(place), with place = $.rBegin() taken after the push' },
    // A handle is an object of its own, so it is made only where it is used.
    ({ operations }) => ({ operations: operations.includes('removeHandle') ? LIST_WITH_HANDLES : SORTABLE }),
  ),
  sequence('Stack', [], { push: '$.push(value)', pop: '$.pop()' }, () => ({ operations: { push, pop } })),
  sequence('Queue', [], { push: '$.push(value)', shift: '$.pop()' }, () => ({ operations: { push, shift: pop } })),
];
