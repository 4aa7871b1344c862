description: A secondary index finds rows by a column whose values repeat
kind: multimap
keys: string
access: zipf
sizes: [10, 100, 1k, 10k, 100k]
operations: { get: 60, has: 10, set: 24, delete: 6 }
current: Map
