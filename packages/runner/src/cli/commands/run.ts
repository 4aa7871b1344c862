import { runScenarios } from '../../commands/run/run.js';
import { wholeNumber } from '../../commands/settings.js';
import type { RunReport } from '../../documents/run.js';
import { scenarioTable } from '../../render/run-table.js';
import { loadScenarios, type ScenarioFlags } from '../../scenario/index.js';
import { emitterFor, type OutputFlags } from '../emit.js';
import { namesIn } from '../flags.js';
import { EXIT, exitOnSignals, print, tell, terminal } from '../output.js';
import { ProgressBar } from '../progress.js';

export interface RunFlags extends ScenarioFlags, OutputFlags {
  readonly scenario?: readonly string[];
  readonly budget?: string;
  readonly seed?: string;
  readonly rounds?: string;
  readonly only?: readonly string[];
  readonly candidate?: readonly string[];
  readonly peers?: boolean;
  readonly shard?: string;
}

function exitCodeOf({ scenarios }: RunReport): number {
  const measured = scenarios.filter(({ recommendation }) => recommendation !== null);
  if (measured.some(({ expectation }) => expectation?.holds === false)) return EXIT.broken;
  return measured.length < scenarios.length ? EXIT.nothingMeasured : EXIT.done;
}

export async function runCommand(flags: RunFlags): Promise<number> {
  const cwd = process.cwd();
  const scenarios = loadScenarios(flags.scenario ?? [], flags, cwd);
  const { format, emit } = emitterFor<RunReport>('run', flags, { cwd, table: () => '' });
  const bar = new ProgressBar();
  exitOnSignals();
  const report = await runScenarios(scenarios, {
    cwd,
    budget: flags.budget,
    seed: flags.seed === undefined ? undefined : wholeNumber(flags.seed, '--seed', 0),
    rounds: flags.rounds === undefined ? undefined : wholeNumber(flags.rounds, '--rounds', 1),
    only: namesIn(flags.only, '--only'),
    candidates: flags.candidate,
    peers: flags.peers,
    shard: flags.shard,
    onStart: (progress) => bar.start(progress),
    onWarning: (message) => tell(`Warning: ${message}`),
    onResult: (result) => {
      bar.clear();
      if (format === 'table') print(`${scenarioTable(result, terminal())}\n`);
    },
  }).finally(() => bar.clear());
  await emit(report);
  return exitCodeOf(report);
}
