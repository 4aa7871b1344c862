description: A graph search marks its numbered nodes as visited, and asks about every neighbour
kind: set
keys: dense-int
hitRate: 50%
sizes: [10k]
phases:
  - { operations: { add: 1, has: 4 }, count: 5n }
current: Set
