description: Connections are opened, shared among requests and closed when their last user lets go
kind: ownership
sizes: [10, 100, 1k, 10k, 100k]
operations: { create: 5, share: 20, deref: 50, release: 25 }
