description: A simulation keeps its live cells by (x, y), and most of the neighbours that it asks for are empty
kind: map
keys: pair
hitRate: 40%
sizes: [10, 100, 1k, 10k, 100k]
operations: { get: 80, set: 10, delete: 10 }
current: Map
