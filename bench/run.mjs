// Times the library beside the fastest packages on npm. docs/benchmarks.md has the method.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PEER_PACKAGES } from '../packages/runner/dist/candidates/peers/peer.js';
import { checkAgreement, rowsOf } from './results.mjs';
import { LARGE, timeRound, weigh } from './round.mjs';
import { SUITES } from './suites/index.mjs';
import { count, reportOf } from './tables.mjs';

const USAGE = `Usage: npm run bench -- [options]
  --rows TEXT     only the workloads with a row whose name holds TEXT; repeatable
  --sizes LIST    default: 1k,100k,1m
  --rounds N      processes for each contender; default: 5
  --no-memory     skip the bytes for each element
  --write-docs    rewrite the figures and the chart of docs/benchmarks.md; takes no filter`;

const MEMORY_SIZE = 1_000_000;
/** Large sizes take most of the time, so they sit out the last rounds. */
const largeRounds = (rounds) => Math.max(Math.min(rounds, 3), Math.ceil(rounds * 0.6));
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function sizeOf(text) {
  const [, digits, unit] = /^(\d+)([km]?)$/i.exec(text.trim()) ?? [];
  const size = Number(digits) * { '': 1, k: 1e3, m: 1e6 }[unit?.toLowerCase()];
  if (size >= 10 && size <= 4e6) return size;
  throw new Error(`--sizes: "${text}" is not a size from 10 to 4m.`);
}

function readOptions() {
  const { values } = parseArgs({
    options: {
      rows: { type: 'string', multiple: true },
      sizes: { type: 'string' },
      rounds: { type: 'string', default: '5' },
      'no-memory': { type: 'boolean' },
      'write-docs': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error(`--rounds: "${values.rounds}" is not a whole number from 1.`);
  if (values['write-docs'] && (values.rows || values.sizes || values['no-memory'])) {
    throw new Error('--write-docs writes the whole table, so it takes no --rows, --sizes or --no-memory.');
  }
  const matches = (suite, text) =>
    Object.keys(suite.rows).some((row) => `${suite.name}: ${row}`.toLowerCase().includes(text.toLowerCase()));
  const unknown = values.rows?.find((text) => !SUITES.some((suite) => matches(suite, text)));
  if (unknown !== undefined) {
    throw new Error(`--rows: no row holds "${unknown}". The workloads:\n${SUITES.map(({ name }) => name).join('\n')}`);
  }
  return {
    suites: SUITES.filter((suite) => values.rows?.some((text) => matches(suite, text)) ?? true),
    sizes: [...new Set((values.sizes ?? '1k,100k,1m').split(',').map(sizeOf))].sort((a, b) => a - b),
    rounds: Number(values.rounds),
    weighs: !values['no-memory'],
    writesDocs: values['write-docs'],
    help: values.help,
  };
}

async function timeAll({ suites, sizes, rounds }) {
  const readings = [];
  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`);
    const due = sizes.filter((size) => size <= LARGE || round < largeRounds(rounds));
    for (const suite of due.length > 0 ? suites : []) {
      readings.push(...(await timeRound(suite, due, round)));
      checkAgreement(readings);
    }
  }
  return readings;
}

function settingOf(rounds) {
  const versionOf = (name) => JSON.parse(readFileSync(pathOf(`../node_modules/${name}/package.json`), 'utf8')).version;
  const peers = PEER_PACKAGES.map(({ name }) => `${name} ${versionOf(name)}`).join(', ');
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`;
  return `Node ${process.versions.node} on ${machine}. Rounds: ${rounds}, and ${largeRounds(rounds)} above ${count(LARGE)} elements.\nPeers: ${peers}.`;
}

async function main(options) {
  const { suites, sizes, rounds, weighs, writesDocs } = options;
  const rows = rowsOf(suites, sizes, await timeAll(options));
  const weights = [];
  for (const suite of suites.filter(({ memory }) => weighs && memory)) {
    weights.push({ size: MEMORY_SIZE, target: suite.memory.target, contenders: await weigh(suite, MEMORY_SIZE) });
  }
  const results = { rows, sizes, weights, setting: settingOf(rounds) };
  console.log(reportOf(results));
  if (writesDocs) (await import('./page.mjs')).writePage(pathOf('../docs'), results);
}

let options;
try {
  options = readOptions();
  if (options.help) console.log(USAGE);
  else await main(options);
} catch (error) {
  console.error(options ? error.message : `${error.message}\n\n${USAGE}`);
  process.exitCode = options ? 1 : 2;
}
