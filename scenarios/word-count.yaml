description: Counts how often each word of a text occurs
kind: map
keys: { file: word-count.txt }
sizes: [10, 100, 500]
operations: { update: 95, get: 5 }
current: Map
