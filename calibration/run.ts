// Checks the advisor against known answers on this machine. docs/calibration.md has the method, and how to add a part.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { headerFor } from '#runner/documents/header.js';
import { advice } from './advice/calibrate.js';
import { builtins } from './builtins/calibrate.js';
import { complexity } from './complexity/calibrate.js';
import { Figures } from './figures.js';
import { fix } from './fix/calibrate.js';
import { commandOf, type Flags, matches, parseFlags, USAGE, UsageError } from './flags.js';
import { gate } from './gate/calibrate.js';
import { history } from './history/calibrate.js';
import { basisOf, withSection } from './page.js';
import type { Case, Part } from './part.js';
import { RESULTS, ROOT } from './paths.js';
import { record } from './record/calibrate.js';
import { runtimes } from './runtimes/calibrate.js';
import { type Origin, SavedRuns } from './saved-runs.js';
import { makeMissingRuns } from './schedule.js';

const PARTS: Readonly<Record<string, Part>> = { advice, builtins, complexity, gate, history, record, fix, runtimes };
const PAGE = join(ROOT, 'docs', 'calibration.md');

function origin(): Origin {
  const { node, cpu, cores, commit } = headerFor('calibration', ROOT).environment;
  return { machine: `Node ${node} on ${cores} cores of ${cpu}, ${process.platform}`, commit };
}

function report(name: string, cases: readonly Case<unknown>[], saved: SavedRuns, writeDocs: boolean): void {
  const runs = cases.flatMap((each) => saved.of(each.name));
  if (runs.length === 0) throw new UsageError(`${name} has no saved runs. Leave out --slice, or give it more time.`);
  const measured = cases
    .map((each) => ({ name: each.name, results: saved.of(each.name).map(({ result }) => result) }))
    .filter(({ results }) => results.length > 0);
  const figures = new Figures();
  PARTS[name].report(measured, figures);
  const section = `${figures.markdown}\n\n${basisOf(runs, cases.length)}`;
  console.log([`\n# ${name}\n\n${section}\n`, ...figures.notes].join('\n'));
  for (const failure of figures.failures) console.log(`FAILED: ${failure}.`);
  if (figures.failures.length > 0) process.exitCode = 1;
  if (writeDocs) writeFileSync(PAGE, withSection(readFileSync(PAGE, 'utf8'), name, section));
}

async function calibrate(name: string, cases: readonly Case<unknown>[], flags: Flags): Promise<void> {
  const { repeats, sliceSeconds } = flags;
  // A pattern that is meant for another part would make the stated command fail.
  const only = flags.only?.filter((pattern) => cases.some((each) => matches(pattern, each.name)));
  const chosen = cases.filter((each) => only?.some((pattern) => matches(pattern, each.name)) ?? true);
  if (chosen.length === 0) return;
  const saved = new SavedRuns(join(RESULTS, `${name}.jsonl`), origin());
  if (flags.list) {
    for (const each of chosen) console.log(`${name}  ${each.name}: ${saved.of(each.name).length} of ${each.runs} runs`);
    return;
  }
  saved.forget((flags.fresh ? cases : sliceSeconds === undefined ? chosen : []).map((each) => each.name));
  const isComplete = await makeMissingRuns(chosen, saved, {
    command: commandOf(name, { ...flags, only }),
    repeats,
    isOver: () => process.uptime() >= (sliceSeconds ?? Infinity),
    onRun: (caseName, run) => console.error(`${name}  ${caseName}, run ${run}`),
  });
  report(name, cases, saved, flags.writeDocs);
  if (!isComplete) console.log('Some runs are missing. Another --slice goes on from here.');
}

async function main(flags: Flags): Promise<void> {
  const known = Object.keys(PARTS);
  if (flags.help) {
    console.log([USAGE, '', ...known.map((name) => `  ${name.padEnd(17)}${PARTS[name].question}`)].join('\n'));
    return;
  }
  const unknown = flags.parts.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`"${unknown}" is not a part of the calibration. Choose from: ${known.join(', ')}.`);
  const names = flags.parts.length > 0 ? flags.parts : known;
  const cases = await Promise.all(names.map((name) => PARTS[name].cases()));
  const unmatched = flags.only?.find((pattern) => !cases.flat().some(({ name }) => matches(pattern, name)));
  if (unmatched !== undefined) throw new UsageError(`No case matches "${unmatched}". --list shows the cases.`);
  for (const [i, name] of names.entries()) await calibrate(name, cases[i], flags);
}

try {
  await main(parseFlags(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
