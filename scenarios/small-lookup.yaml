description: Asks whether a name is one of a handful, as a parser does with its keywords
kind: set
keys: string
hitRate: 50%
sizes: [2, 4, 8, 32, 128]
target: 8
operations: { has: 1 }
current: Array
