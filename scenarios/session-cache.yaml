description: Sessions are found by the UUID in a request, and end by logging out, by expiry or for lack of room
kind: cache
keys: uuid
freshKeys: true
values: record
access: zipf
ttl: 50k
sizes: [10k]
operations: { get: 85, set: 12, delete: 3 }
current: Map
