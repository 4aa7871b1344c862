description: An array in all but name, whose indices are far apart and of both signs
kind: map
keys: int
sizes: [10, 100, 1k, 10k, 100k]
operations: { get: 70, set: 25, delete: 5 }
current: Object
