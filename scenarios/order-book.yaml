description: Price levels come and go while a matcher reads the best price and the ten levels above a price
kind: map
keys: int
access: zipf
sizes: [10, 100, 1k, 10k, 100k]
target: 10k
operations: { get: 45, set: 15, delete: 15, first: 15, range: 10 }
rangeLength: 10
requires: [sorted]
current: Map
