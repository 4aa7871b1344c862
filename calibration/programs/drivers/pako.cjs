// Compresses a text, and restores it.
const { deflate, inflate } = require('pako');
const { print, random, times, word } = require('./shared.cjs');

const words = times(3000, word);
const packed = deflate(times(1_000_000, () => words[random(3000)]).join(' '));
print(Buffer.concat([packed, inflate(packed)]));
