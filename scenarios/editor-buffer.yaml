description: The lines of a document are read, changed, inserted and removed anywhere
kind: sequence
sizes: [10, 100, 1k, 10k, 100k]
operations: { at: 50, setAt: 10, insertAt: 20, removeAt: 20 }
current: Array
