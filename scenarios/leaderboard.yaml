description: Scores are replaced all the time, and players look at the leader, the next rival and a page of the table
kind: set
keys: float
sizes: [10, 100, 1k, 10k, 100k]
operations: { add: 30, delete: 30, last: 15, ceiling: 15, range: 10 }
rangeLength: 20
current: Set
