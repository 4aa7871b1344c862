// Fetches a large mail. The socket is a stand-in that answers in chunks of 16 KB.
const { EventEmitter } = require('node:events');
const net = require('node:net');
const Client = require('poplib');
const { chunks, print, times, word } = require('./shared.cjs');

const mail = `${times(12, word).join(' ')}\r\n`.repeat(75_000);
// It is called with `new`, so it cannot be an arrow function.
function connect() {
  const socket = new EventEmitter();
  const reply = (text) => {
    for (const chunk of chunks(Buffer.from(text), 16_384)) setImmediate(() => socket.emit('data', chunk));
  };
  socket.write = (command) => reply(command.startsWith('RETR') ? `+OK\r\n${mail}.\r\n` : '+OK\r\n');
  reply('+OK ready\r\n');
  return socket;
}
net.createConnection = connect;
const client = new Client(110, 'unused', {});
client.on('connect', () => client.login('reader', 'word'));
client.on('login', () => client.retr(1));
client.on('retr', (_ok, _number, body) => print(body));
