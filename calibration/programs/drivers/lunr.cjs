// Indexes short titles, and searches them.
const lunr = require('lunr');
const { print, random, times, word } = require('./shared.cjs');

const words = times(300, word);
const index = lunr(function () {
  this.field('title');
  this.ref('id');
});
for (const id of times(4000, (i) => `page-${i}`))
  index.add({ id, title: times(4, () => words[random(300)]).join(' ') });
print(
  words.slice(0, 10).map((each) =>
    index
      .search(each)
      .map(({ ref }) => ref)
      .sort(),
  ),
);
