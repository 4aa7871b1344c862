description: Keeps the best few of a stream of scored records that is a hundred times as long, and then lists them
kind: priority-queue
values: record
sizes: [10, 100]
phases:
  - { operations: { push: 1 }, count: 1n }
  - { operations: { pushPop: 1 }, count: 100n }
  - { operations: { pop: 1 }, count: 1n }
current: Array
