// Resolves the links of a response in which each article has an author and some pictures.
const resolveResponse = require('contentful-resolve-response');
const { print, random, times, word } = require('./shared.cjs');

const link = (linkType, id) => ({ sys: { type: 'Link', linkType, id } });
const entity = (type, id, fields) => ({ sys: { type, id }, fields });
const items = times(4000, (i) =>
  entity('Entry', `article-${i}`, {
    author: link('Entry', `author-${random(1000)}`),
    pictures: times(3, () => link('Asset', `picture-${random(4000)}`)),
  }),
);
const Entry = times(1000, (i) => entity('Entry', `author-${i}`, { name: word() }));
const Asset = times(4000, (i) => entity('Asset', `picture-${i}`, { title: word() }));
print(resolveResponse({ items, includes: { Entry, Asset } }));
