// Reads long lines of JSON that arrive in small chunks.
const jsonStream = require('json-stream');
const { chunks, print, times, word } = require('./shared.cjs');

const lines = times(3, (id) => JSON.stringify({ id, words: times(36_000, word) }));
const seen = [];
const stream = jsonStream();
stream.on('data', (value) => seen.push(value)).on('end', () => print(seen));
for (const chunk of chunks(Buffer.from(`${lines.join('\n')}\n`), 4096)) stream.write(chunk);
stream.end();
