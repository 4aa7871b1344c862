// Times the library beside the fastest packages on npm. docs/benchmarks.md has the method.

import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runtimeText } from '#runner/base/runtimes.js';
import { findRuntimes, type Program } from '#runner/engine/runtimes/find.js';
import { Workspace } from '#runner/engine/workspace.js';
import { Kept } from './kept.js';
import { checkAgreement, rowsOf } from './results.js';
import { timeRound, weigh } from './round.js';
import type { Suite } from './suite.js';
import { LARGE } from './suite.js';
import { SUITES } from './suites/index.js';
import { reportOf } from './tables.js';

const USAGE = `Usage: npm run bench -- [options]
  --rows TEXT     only the workloads with a row whose name holds TEXT; repeatable
  --sizes LIST    default: 1k,100k,1m
  --rounds N      processes for each contender; default: 5
  --large N       how many of the rounds also take the sizes above 100k; default: 3
  --slice SECONDS go on from the readings in results/.bench, add to them, and start nothing after this time
  --again         with --slice: first forget the readings of the chosen workloads
  --runtime LIST  node, bun, deno, chromium, firefox or a path; a table for each; default: node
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
  readonly programs: readonly Program[];
  readonly suites: readonly Suite[];
  readonly sizes: number[];
  readonly rounds: number;
  readonly largeRounds: number;
  /** Infinity for a run that keeps nothing. */
  readonly sliceMs: number;
  readonly again: boolean | undefined;
  readonly weighs: boolean;
  readonly writesDocs: boolean | undefined;
  readonly help: boolean | undefined;
}

const MEMORY_SIZE = 1_000_000;
const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function sizeOf(text: string): number {
  const [, digits, unit] = /^(\d+)([km]?)$/i.exec(text.trim()) ?? [];
  const size = Number(digits) * ({ k: 1e3, m: 1e6 }[unit?.toLowerCase()] ?? 1);
  if (size >= 10 && size <= 4e6) return size;
  throw new Error(`--sizes: "${text}" is not a size from 10 to 4m.`);
}

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag}: "${text}" is not a whole number from ${least}.`);
}

function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      rows: { type: 'string', multiple: true },
      sizes: { type: 'string' },
      rounds: { type: 'string', default: '5' },
      large: { type: 'string', default: '3' },
      slice: { type: 'string' },
      again: { type: 'boolean' },
      'no-memory': { type: 'boolean' },
      'write-docs': { type: 'boolean' },
      runtime: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values['write-docs'] && (values.rows || values.sizes || values['no-memory'])) {
    throw new Error('--write-docs writes the whole table, so it takes no --rows, --sizes or --no-memory.');
  }
  if (values.again && values.slice === undefined) throw new Error('--again needs --slice: other runs keep nothing.');
  if (values['write-docs'] && values.runtime)
    throw new Error('--write-docs writes Node’s table, so it takes no --runtime.');
  const matches = (suite: Suite, text: string): boolean =>
    suite.rows.some((row) => `${suite.name}: ${row}`.toLowerCase().includes(text.toLowerCase()));
  const unknown = values.rows?.find((text) => !SUITES.some((suite) => matches(suite, text)));
  if (unknown !== undefined) {
    throw new Error(`--rows: no row holds "${unknown}". The workloads:\n${SUITES.map(({ name }) => name).join('\n')}`);
  }
  return {
    programs: findRuntimes(values.runtime, process.cwd()),
    suites: SUITES.filter((suite) => values.rows?.some((text) => matches(suite, text)) ?? true),
    sizes: [...new Set((values.sizes ?? '1k,100k,1m').split(',').map(sizeOf))].sort((a, b) => a - b),
    rounds: wholeNumber('rounds', values.rounds, 1),
    largeRounds: wholeNumber('large', values.large, 1),
    sliceMs: values.slice === undefined ? Infinity : 1000 * wholeNumber('slice', values.slice, 0),
    again: values.again,
    weighs: !values['no-memory'],
    writesDocs: values['write-docs'],
    help: values.help,
  };
}

/** Measures what `kept` lacks. False if the time ran out first. */
async function complete(workspace: Workspace, kept: Kept, options: Options): Promise<boolean> {
  const { suites, sizes, rounds, largeRounds, sliceMs, weighs } = options;
  for (let round = 0; round < rounds; round++) {
    for (const suite of suites) {
      const takesLarge = round < largeRounds && !suite.isVariant;
      const due = sizes.filter((size) => (size <= LARGE || takesLarge) && kept.roundsOf(suite, size) <= round);
      if (due.length === 0) continue;
      if (performance.now() > sliceMs) return false;
      console.error(`Round ${round + 1} of ${rounds}: ${suite.name}`);
      kept.readings.push(...(await timeRound(workspace, suite, due, round)));
      checkAgreement(kept.readings);
      kept.save();
    }
  }
  for (const suite of suites.filter(({ name, filled }) => weighs && filled && !kept.weights[name])) {
    if (performance.now() > sliceMs) return false;
    kept.weights[suite.name] = await weigh(workspace, suite, MEMORY_SIZE);
    kept.save();
  }
  return true;
}

function settingOf({ program }: Workspace): string {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(fromRoot(`node_modules/${name}/package.json`), 'utf8')).version;
  const peers = PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ');
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`;
  return `${runtimeText(program.runtime)} on ${machine}.\nPeers: ${peers}.`;
}

async function main(workspace: Workspace, options: Options): Promise<void> {
  const { name, version } = workspace.program.runtime;
  const { suites, sizes, sliceMs, again, weighs, writesDocs } = options;
  const kept = new Kept(sliceMs < Infinity ? fromRoot(`results/.bench/${name}-${version}.json`) : undefined);
  if (again) for (const suite of suites) kept.forget(suite);
  if (!(await complete(workspace, kept, options))) {
    console.log('The slice is over, and the run is not. Run it again, without --again, to go on.');
    return;
  }
  const weights = suites
    .filter(({ filled }) => weighs && filled)
    .map(({ name }) => ({ size: MEMORY_SIZE, contenders: kept.weights[name] }));
  const results = { rows: rowsOf(suites, sizes, kept.readings), sizes, weights, setting: settingOf(workspace) };
  console.log(reportOf(results));
  if (writesDocs) (await import('./page.js')).writePage(fromRoot('docs'), results);
}

let options: Options | undefined;
try {
  options = readOptions();
  if (options.help) console.log(USAGE);
  else
    for (const program of options.programs)
      await Workspace.use({ seed: 1, program }, (workspace) =>
        main(workspace, { ...options!, weighs: options!.weighs && !workspace.runtime.lacks.bytes }),
      );
} catch (error) {
  const { message } = error as Error;
  console.error(options ? message : `${message}\n\n${USAGE}`);
  process.exitCode = options ? 1 : 2;
}
