// Builds the schema of a wide table.
const S = require('fluent-json-schema');
const { print, random, times, word } = require('./shared.cjs');

let schema = S.object();
for (const name of times(2000, (i) => `${word()}_${i}`))
  schema = schema.prop(name, random(2) ? S.string() : S.number());
print(schema.valueOf());
