// One program for each case: `node drivers.cjs <package>`. It is copied beside the installed packages.
// Each prints a digest of its result, which must be the same plain, watched and cured.
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');

let state = 1;
function random(below) {
  state = (state * 48_271) % 2_147_483_647;
  return state % below;
}
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const records = (count) =>
  times(count, (id) => ({ id, name: `user ${id}`, address: { zip: random(99_999) }, tags: [random(9)] }));
/** A ring, so that every node is reached, and chords. */
const roads = (nodes, chords) =>
  times(nodes, (from) =>
    times(1 + chords, (k) => [`n${from}`, `n${k ? random(nodes) : (from + 1) % nodes}`, 1 + random(1e6)]),
  ).flat();
const adjacency = (edges) => {
  const graph = {};
  for (const [from, to, weight] of edges) graph[from] = { ...graph[from], [to]: weight };
  return graph;
};
/** Each edge leads to a later node, so there is no cycle. */
const dependencies = (nodes, count) =>
  times(count, () => {
    const from = random(nodes - 1);
    return [`task ${from}`, `task ${from + 1 + random(nodes - from - 1)}`];
  });

const drivers = {
  'p-limit': (pLimit) => {
    const limit = pLimit(8);
    return Promise.all(times(50_000, (i) => limit(async () => i * 2)));
  },
  dijkstrajs: ({ find_path }) => find_path(adjacency(roads(9000, 3)), 'n0', 'n4500'),
  toposort: (toposort) => toposort(dependencies(4000, 10_000)),
  clone: (clone) => clone(records(22_000)),
  cycle: ({ decycle }) => decycle(records(14_000)),
  flatten: (flatten) => flatten(times(14_000, () => [random(100), [random(100), random(100)]])),
  'graph-data-structure': (Graph) => {
    const graph = Graph();
    for (const [from, to, weight] of roads(2500, 3)) graph.addEdge(from, to, weight);
    return graph.shortestPath('n0', 'n1250').weight;
  },
  'js-yaml': ({ dump }) => dump(records(20_000)),
  redux: ({ createStore }) => {
    const store = createStore((count = 0) => count + 1);
    let heard = 0;
    const leavers = times(80_000, () => [random(1e9), store.subscribe(() => heard++)]);
    store.dispatch({ type: 'tick' });
    for (const [, leave] of leavers.sort((a, b) => a[0] - b[0])) leave();
    store.dispatch({ type: 'tick' });
    return heard;
  },
  'dependency-graph': ({ DepGraph }) => {
    const graph = new DepGraph();
    times(12_000, (i) => graph.addNode(`task ${i}`));
    for (const [from, to] of dependencies(12_000, 24_000)) graph.addDependency(from, to);
    return graph.overallOrder();
  },
  '@sinonjs/fake-timers': ({ createClock }) => {
    const clock = createClock();
    const fired = [];
    times(3000, (i) => clock.setTimeout(() => fired.push(i), random(60_000)));
    clock.tick(60_000);
    return fired;
  },
  marked: ({ marked }) => {
    const text = readFileSync(require.resolve('marked/package.json').replace('package.json', 'README.md'), 'utf8');
    return times(40, () => marked.parse(text.repeat(25)).length);
  },
  papaparse: ({ parse, unparse }) => {
    const rows = times(20_000, (id) => ({ id, name: `user "${id}"`, zip: random(99_999) }));
    return times(20, () => parse(unparse(rows), { header: true, dynamicTyping: true }).data.length);
  },
  esprima: ({ parseScript }) => {
    const code = readFileSync(require.resolve('esprima'), 'utf8');
    return times(40, () => parseScript(code, { range: true }).range);
  },
};

const name = process.argv[2];
Promise.resolve(drivers[name](require(name))).then((result) => {
  console.log(createHash('sha256').update(JSON.stringify(result)).digest('hex'));
});
