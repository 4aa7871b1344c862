// Checks the spelling in a long file, for a project with a long list of words to skip.
const { Linter } = require('eslint');
const { rules } = require('eslint-plugin-spellcheck');
const { print, random, times, word } = require('./shared.cjs');

const skipWords = times(8000, word);
const name = () => skipWords[random(skipWords.length)];
const code = times(5000, () => `call('${name()} of the ${name()}', value, other);`).join('\n');
const linter = new Linter();
linter.defineRule('spelling', rules['spell-checker']);
print(linter.verify(`${code}\ncall('mispeled');`, { rules: { spelling: ['warn', { skipWords }] } }));
