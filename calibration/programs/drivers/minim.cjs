// Serialises an element that has many attributes.
const minim = require('minim');
const { print, times, word } = require('./shared.cjs');

const element = new minim.StringElement('value');
for (const i of times(9000, (i) => i)) element.attributes.push(new minim.MemberElement(`field${i}`, word()));
print(minim.namespace().toRefract(element));
