// Copies a table of users, kept by id.
const clone = require('nanoclone');
const { print, random, times, word } = require('./shared.cjs');

const users = Object.fromEntries(
  times(3000, (id) => [`user ${id}`, { id, name: word(), address: { zip: random(99_999) } }]),
);
print((clone.default ?? clone)(users));
