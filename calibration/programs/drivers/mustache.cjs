// Renders a page for each customer, with the same list of products.
const { render } = require('mustache');
const { print, random, times, word } = require('./shared.cjs');

const products = times(200, () => ({ name: `${word()} & ${word()}`, price: random(999), isNew: random(4) === 0 }));
const page = '<h1>{{customer}}</h1>{{#products}}<p>{{name}}: {{price}}{{#isNew}} new{{/isNew}}</p>{{/products}}';
print(times(2500, () => render(page, { customer: word(), products })).join(''));
