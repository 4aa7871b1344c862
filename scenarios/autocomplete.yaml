description: A search box lists the names that start with what was typed, while a few come and go
kind: set
keys: string
sizes: [10k]
operations: { prefix: 90, add: 5, delete: 5 }
requires: [sorted]
current: Set
