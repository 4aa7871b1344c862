description: A worker pool takes jobs from the front of a backlog while new ones arrive at the back
kind: sequence
sizes: [10, 100, 1k, 10k, 100k]
operations: { push: 50, shift: 50 }
current: Array
