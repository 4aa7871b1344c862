// Reads one row with a large text. The socket is a stand-in that answers in chunks of 64 KB.
const { EventEmitter } = require('node:events');
const net = require('node:net');
const postgres = require('postgres');
const { chunks, print, times, word } = require('./shared.cjs');

const int = (value, size) => Buffer.from(value.toString(16).padStart(2 * size, '0'), 'hex');
function message(type, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from(type), int(body.length + 4, 4), body]);
}
const text = Buffer.alloc(20e6, times(50, word).join(' '));
const ready = message('Z', 'I');
const greeting = Buffer.concat([message('R', int(0, 4)), ready]);
const answer = Buffer.concat([
  message('T', int(1, 2), 'body\0', Buffer.alloc(6), int(25, 4), Buffer.alloc(8)),
  message('D', int(1, 2), int(text.length, 4), text),
  message('C', 'SELECT 1\0'),
  ready,
]);
const nothing = Buffer.concat([message('C', 'SELECT 0\0'), ready]);
net.connect = () => {
  const socket = new EventEmitter();
  socket.setKeepAlive = () => socket;
  socket.write = (bytes) => {
    const reply = bytes[0] === 0 ? greeting : bytes.includes('documents') ? answer : nothing;
    for (const chunk of chunks(reply, 65_536)) setImmediate(() => socket.emit('data', chunk));
  };
  setImmediate(() => socket.emit('connect'));
  return socket;
};
postgres({ max: 1, host: 'unused', user: 'reader' })
  .unsafe('select body from documents')
  .then(([{ body }]) => print(body));
