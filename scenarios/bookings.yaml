description: A calendar finds the bookings that clash with a time slot, while others are made and cancelled
kind: intervals
keys: date
values: record
sizes: [10k]
operations: { overlapping: 60, containing: 20, add: 10, delete: 10 }
rangeLength: 4
current: Array
