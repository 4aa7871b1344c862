description: Drops the repeats from a batch of ids, each of which comes three times, and lists the rest in order of arrival
kind: set
keys: string
sizes: [10, 100, 1k, 10k, 100k]
target: 10k
phases:
  - { operations: { add: 1 }, count: 3n }
  - { operations: { iterate: 1 }, count: 1 }
requires: [insertion-order]
current: Set
