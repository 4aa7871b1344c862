// Seeded data for the drivers, and the digest that must be the same plain, watched and cured.
const { createHash } = require('node:crypto');

let state = 1;
function random(below) {
  state = (state * 48_271) % 2_147_483_647;
  return state % below;
}
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const word = () => times(4 + random(5), () => String.fromCharCode(97 + random(26))).join('');
const chunks = (bytes, size) => times(Math.ceil(bytes.length / size), (i) => bytes.subarray(i * size, (i + 1) * size));

function print(result) {
  const data = typeof result === 'string' || ArrayBuffer.isView(result) ? result : JSON.stringify(result);
  console.log(createHash('sha1').update(data).digest('hex'));
}

module.exports = { chunks, print, random, times, word };
