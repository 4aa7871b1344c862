description: Builds an index by id once, and then only reads it
kind: map
keys: int
sizes: [10, 100, 1k, 10k, 100k]
phases:
  - { operations: { set: 1 }, count: 1n }
  - { operations: { get: 1 }, count: 10n }
current: Map
