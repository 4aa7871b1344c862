// Gives each new word the next number.
const words = Array.from({ length: 4000 }, (_, i) => `word${(i * 613) % 2503}`);

const ids = {};
const encoded = [];
for (const word of words) {
  if (!(word in ids)) {
    const next = Object.keys(ids).length;
    ids[word] = next;
  }
  encoded.push(ids[word]);
}
console.log(encoded.reduce((sum, id) => (sum * 31 + id) % 1_000_003, 0));
