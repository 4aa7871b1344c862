description: Job objects join a backlog at the back and leave at the front
kind: sequence
values: record
sizes: [100, 50k]
operations: { push: 50, shift: 50 }
current: Array
