description: An event loop looks at the next timer, fires it and sets a later one
kind: priority-queue
sizes: [10, 100, 1k, 10k, 100k]
operations: { push: 40, pop: 40, peek: 20 }
current: Array
