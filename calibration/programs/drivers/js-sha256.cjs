// Hashes the same block with many salts, in JavaScript: `create` does not hand over to Node's crypto.
const { sha256 } = require('js-sha256');
const { print, random, times, word } = require('./shared.cjs');

const block = Uint8Array.from(times(262_144, () => random(256)));
print(times(170, () => sha256.create().update(word()).update(block).hex()));
