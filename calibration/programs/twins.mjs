// Two candidates that are the same code.
const twin = (id) => ({
  id,
  kind: 'map',
  create: () => new Map(),
  operations: {
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    delete: (map, key) => map.delete(key),
  },
});

export default [twin('Castor'), twin('Pollux')];
