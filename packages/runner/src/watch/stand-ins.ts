// Candidates for the idioms and cures that no built-in candidate reproduces. They are text, because each is saved
// beside its scenario for the user to read and keep.

export const STAND_INS: Readonly<Record<string, string>> = {
  'Array:head': `// A queue that moves an index, and drops the used part when that is half of the array.
export default {
  id: 'Array:head',
  kind: 'sequence',
  create: () => ({ items: [], head: 0 }),
  operations: {
    push: (queue, value) => void queue.items.push(value),
    shift: (queue) => {
      if (queue.head === queue.items.length) return undefined;
      const value = queue.items[queue.head++];
      if (queue.head * 2 >= queue.items.length) {
        queue.items = queue.items.slice(queue.head);
        queue.head = 0;
      }
      return value;
    },
  },
};
`,
  'Array:filter': `// A list from which an element is removed by filtering the whole.
export default {
  id: 'Array:filter',
  kind: 'set',
  create: () => ({ items: [] }),
  operations: {
    add: (list, key) => void (list.items.includes(key) || list.items.push(key)),
    delete: (list, key) => {
      const { length } = list.items;
      list.items = list.items.filter((item) => item !== key);
      return list.items.length < length;
    },
  },
};
`,
  'Array:copy': `// An array that is copied at each update.
export default {
  id: 'Array:copy',
  kind: 'sequence',
  create: () => ({ items: [] }),
  operations: {
    push: (list, value) => {
      list.items = [...list.items, value];
    },
    pop: (list) => {
      const value = list.items.at(-1);
      list.items = list.items.slice(0, -1);
      return value;
    },
  },
};
`,
  'Object:copy': `// An object that is copied at each update.
export default {
  id: 'Object:copy',
  kind: 'map',
  keys: ['string'],
  create: () => ({ entries: {} }),
  operations: {
    get: (map, key) => (Object.hasOwn(map.entries, key) ? map.entries[key] : undefined),
    set: (map, key, value) => {
      map.entries = { ...map.entries, [key]: value };
    },
  },
};
`,
  'Object:keys': `// An object whose keys are all listed at each look-up.
export default {
  id: 'Object:keys',
  kind: 'map',
  keys: ['string'],
  create: () => Object.create(null),
  operations: {
    get: (object, key) => (Object.keys(object).length > 0 ? object[key] : undefined),
    set: (object, key, value) => {
      object[key] = value;
    },
  },
};
`,
  'Map:nested': `// One Map for each part of the key.
export default {
  id: 'Map:nested',
  kind: 'map',
  keys: ['pair'],
  create: () => new Map(),
  operations: {
    get: (map, key) => map.get(key[0])?.get(key[1]),
    set: (map, key, value) => {
      if (!map.has(key[0])) map.set(key[0], new Map());
      map.get(key[0]).set(key[1], value);
    },
  },
};
`,
};
