// Runs one plain loop on one container: warms it up, then runs a batch whenever it is asked to.
const loops = await import('./loops.mjs');

const WARM_MS = 250;
const [loop, id, size, options, batchMs] = JSON.parse(process.argv[2]);
const step = loops[loop](id, size, options);
let turn = 0;
let stride = 1;

function batch(ms) {
  const start = performance.now();
  let turns = 0;
  for (let before = start; before - start < ms; ) {
    globalThis.sink = step(turn, turn + stride);
    turn = (turn + stride) % 2 ** 26;
    turns += stride;
    const after = performance.now();
    if (after - before < 0.1) stride *= 2;
    before = after;
  }
  return { ms: performance.now() - start, turns };
}

if (step) batch(WARM_MS);
process.on('message', () => process.send(batch(batchMs)));
process.send({ isWritten: step !== undefined });
