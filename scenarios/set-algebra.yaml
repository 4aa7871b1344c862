description: A search engine joins the lists of documents that hold each term
kind: set
keys: int
sizes: [10, 100, 1k, 10k]
operations: { intersection: 60, union: 40 }
current: Set
