// Parses a table of many rows from one string.
const { SaxParser } = require('node-xml');
const { print, times, word } = require('./shared.cjs');

const cells = [];
const parser = new SaxParser((handlers) => handlers.onCharacters((text) => cells.push(text)));
parser.parseString(`<table>${times(1500, (i) => `<row><id>${i}</id><name>${word()}</name></row>`).join('')}</table>`);
print(cells);
