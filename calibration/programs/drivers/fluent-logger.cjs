// Sends a burst of log records. The socket is a stand-in that takes each at once.
const { createFluentSender } = require('fluent-logger');
const { print, word } = require('./shared.cjs');

const COUNT = 45_000;
const sender = createFluentSender('app', { enableReconnect: false });
const sizes = [];
sender._socket = {
  writable: true,
  write(packet, done) {
    if (sizes.push(packet.length) === COUNT) print(sizes);
    done();
  },
};
for (let i = 0; i < COUNT; i++) sender.emit('request', { path: word() }, 1_700_000_000);
