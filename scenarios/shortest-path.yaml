description: Dijkstra's search takes the nearest node from its frontier, adds new ones and changes the distance of others
kind: priority-queue
sizes: [10, 100, 1k, 10k, 100k]
operations: { push: 35, pop: 35, updatePriority: 30 }
current: Array
