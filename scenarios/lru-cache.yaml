description: Keeps the latest responses by URL, where a few URLs get most of the requests
kind: cache
keys: string
access: zipf
hitRate: 50%
sizes: [10, 100, 1k, 10k, 100k]
target: 10k
operations: { getOrSet: 90, set: 10 }
current: Map
