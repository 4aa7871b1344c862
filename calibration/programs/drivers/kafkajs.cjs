// Hands a connection one large response in chunks of 64 KB, as its socket would. It never connects.
const Connection = require('kafkajs/src/network/connection');
const { chunks, print, times, word } = require('./shared.cjs');

const logger = { namespace: () => logger, debug() {}, error() {} };
const connection = new Connection({ host: 'unused', port: 0, logger });
connection.requestQueue.fulfillRequest = ({ payload }) => print(payload);
const response = Buffer.alloc(9e6, times(50, word).join(' '));
response.writeInt32BE(response.length - 4, 0);
for (const chunk of chunks(response, 65_536)) connection.processData(chunk);
