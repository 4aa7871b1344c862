// Times the library beside the fastest packages on npm. docs/benchmarks.md has the method.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Workspace } from '#runner/engine/workspace.js';
import { checkAgreement, rowsOf } from './results.js';
import { timeRound, weigh } from './round.js';
import type { Reading, Suite } from './suite.js';
import { LARGE } from './suite.js';
import { SUITES } from './suites/index.js';
import { count, reportOf } from './tables.js';

const USAGE = `Usage: npm run bench -- [options]
  --rows TEXT     only the workloads with a row whose name holds TEXT; repeatable
  --sizes LIST    default: 1k,100k,1m
  --rounds N      processes for each contender; default: 5
  --no-memory     skip the bytes for each element
  --write-docs    rewrite the figures and the chart of docs/benchmarks.md; takes no filter`;

const PEERS = [
  'denque',
  'fast-fifo',
  'fastpriorityqueue',
  'flatqueue',
  'heapify',
  'js-sdsl',
  'lru-cache',
  'mnemonist',
  'sorted-btree',
  'typedfastbitset',
  'yallist',
];

interface Options {
  readonly suites: readonly Suite[];
  readonly sizes: number[];
  readonly rounds: number;
  readonly weighs: boolean;
  readonly writesDocs: boolean | undefined;
  readonly help: boolean | undefined;
}

const MEMORY_SIZE = 1_000_000;
/** Large sizes take most of the time, so they sit out the last rounds. */
const largeRounds = (rounds: number): number => Math.max(Math.min(rounds, 3), Math.ceil(rounds * 0.6));
const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function sizeOf(text: string): number {
  const [, digits, unit] = /^(\d+)([km]?)$/i.exec(text.trim()) ?? [];
  const size = Number(digits) * ({ k: 1e3, m: 1e6 }[unit?.toLowerCase()] ?? 1);
  if (size >= 10 && size <= 4e6) return size;
  throw new Error(`--sizes: "${text}" is not a size from 10 to 4m.`);
}

function readOptions(): Options {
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
  const matches = (suite: Suite, text: string): boolean =>
    suite.rows.some((row) => `${suite.name}: ${row}`.toLowerCase().includes(text.toLowerCase()));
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

async function timeAll(workspace: Workspace, { suites, sizes, rounds }: Options): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`);
    const due = sizes.filter((size) => size <= LARGE || round < largeRounds(rounds));
    for (const suite of due.length > 0 ? suites : []) {
      readings.push(...(await timeRound(workspace, suite, due, round)));
      checkAgreement(readings);
    }
  }
  return readings;
}

function settingOf(rounds: number): string {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(fromRoot(`node_modules/${name}/package.json`), 'utf8')).version;
  const peers = PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ');
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`;
  return `Node ${process.versions.node} on ${machine}. Rounds: ${rounds}, and ${largeRounds(rounds)} above ${count(LARGE)} elements.\nPeers: ${peers}.`;
}

async function main(workspace: Workspace, options: Options): Promise<void> {
  const { suites, sizes, rounds, weighs, writesDocs } = options;
  const rows = rowsOf(suites, sizes, await timeAll(workspace, options));
  const weights = [];
  for (const suite of suites.filter(({ filled }) => weighs && filled)) {
    weights.push({ size: MEMORY_SIZE, contenders: await weigh(workspace, suite, MEMORY_SIZE) });
  }
  const results = { rows, sizes, weights, setting: settingOf(rounds) };
  console.log(reportOf(results));
  if (writesDocs) (await import('./page.js')).writePage(fromRoot('docs'), results);
}

let options: Options | undefined;
try {
  options = readOptions();
  if (options.help) console.log(USAGE);
  else await Workspace.use({ seed: 1 }, (workspace) => main(workspace, options!));
} catch (error) {
  const { message } = error as Error;
  console.error(options ? message : `${message}\n\n${USAGE}`);
  process.exitCode = options ? 1 : 2;
}
