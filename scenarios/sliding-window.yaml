description: A monitor keeps its latest readings, drops the oldest and looks back at earlier ones
kind: sequence
values: float
sizes: [100, 10k]
operations: { push: 40, shift: 40, at: 20 }
current: Array
