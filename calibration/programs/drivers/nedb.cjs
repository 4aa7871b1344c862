// Finds documents by a field that has no index, in a store in memory.
const util = require('node:util');
const { print, random, times } = require('./shared.cjs');

// Later versions of Node no longer have these.
Object.assign(util, { isArray: Array.isArray, isDate: util.types.isDate, isRegExp: util.types.isRegExp });
const Datastore = require('nedb');

async function main() {
  const store = new Datastore();
  const call = (method, value) => new Promise((resolve) => store[method](value, (_, result) => resolve(result)));
  for (const document of times(3000, (number) => ({ number }))) await call('insert', document);
  const found = [];
  for (let i = 0; i < 1200; i++) found.push((await call('find', { number: random(3000) }))[0].number);
  print(found);
}
main();
