// Sends a backlog of data points in batches. `post` is replaced, so nothing leaves the process.
const { IngestJson } = require('signalfx');
const { print, random, times } = require('./shared.cjs');

const client = new IngestJson('token', { ingestEndpoint: 'unused:' });
const bodies = [];
client.post = async (body) => bodies.push(body);
async function main() {
  await client.send({
    gauges: times(42_000, (i) => ({ metric: `load.${i % 50}`, value: random(100), timestamp: i + 1 })),
  });
  for (let before = 0; before < bodies.length; ) {
    before = bodies.length;
    await client.send({});
  }
  print(bodies.join('\n'));
}
main();
