// Runs `complexity` on functions whose class is known, and on the containers whose costs the docs state.
//   --repeats N   runs in all for each subject that steps decide (default 10)
//   --only REGEX  only the subjects whose id matches
//   --skip a,b    leaves out any of: busy, repeats, docs
//   --out FILE    saves every result with its measurements
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureComplexity } from '../../packages/runner/dist/commands/complexity/complexity.js';
import { growthText } from '../../packages/runner/dist/commands/complexity/summary.js';
import { inParallel } from '../../packages/runner/dist/engine/pool.js';
import { withBusyCore } from '../busy.mjs';
import { documentedCosts, measureClaims } from './documented-costs.mjs';

const BATCHES = ['first', 'second'].map((name) => join(import.meta.dirname, 'subjects', `${name}.mjs`));
const text = (value) => ({ type: 'string', default: value });
const { values: flags } = parseArgs({
  options: { repeats: text('10'), only: text(''), skip: text(''), out: { type: 'string' } },
  strict: false,
});
const isChosen = (name) => new RegExp(flags.only).test(name);
const does = (stage) => !flags.skip.split(',').includes(stage);
const saved = {};

const classOf = (subject) => subject.complexity?.class ?? null;
const isRight = (subject) => classOf(subject) === subject.expected;
const isCovered = ({ complexity, expected }) =>
  complexity?.plausible.includes(expected) && complexity.plausible.length <= 2;
const describe = (subject) => `${subject.id}: ${growthText(subject)}, truly ${subject.expected}`;

async function measure(filter, options = {}) {
  return (await measureComplexity(BATCHES, { filter, ...options })).subjects;
}

/** Prints a figure with its misses, and fails the run when it is below its target. */
function report(label, items, holds, target, explain = describe) {
  const misses = items.filter((item) => !holds(item));
  const isMet = misses.length <= (1 - target) * items.length + 1e-9;
  console.log(`${label}: ${items.length - misses.length} of ${items.length}${isMet ? '' : `  BELOW ${100 * target}%`}`);
  for (const miss of misses) console.log(`    ${explain(miss)}`);
  if (!isMet) process.exitCode = 1;
}

function reportAccuracy(where, subjects) {
  report(`Right class, ${where}`, subjects, isRight, 0.95);
  report(`Right class among at most two plausible, ${where}`, subjects, isCovered, 1);
}

const start = performance.now();
saved.quiet = await measure(isChosen);
const bySteps = saved.quiet.filter(({ complexity }) => complexity?.basis === 'steps');
const seconds = (performance.now() - start) / 1000 / Math.max(1, saved.quiet.length);
console.log(`${saved.quiet.length} subjects, ${bySteps.length} decided by steps, ${seconds.toFixed(1)} s each`);
reportAccuracy('quiet machine', saved.quiet);
const single = saved.quiet.filter(({ complexity }) => complexity?.plausible.length === 1);
console.log(`Only one class plausible, quiet machine: ${single.length} of ${saved.quiet.length}`);

const reruns = [];
const classesOf = ({ id }) => [...saved.quiet, ...reruns].filter((subject) => subject.id === id).map(classOf);
const isSteady = (subject) => new Set(classesOf(subject)).size === 1;
const listClasses = (subject) => `${subject.id}: ${classesOf(subject).join(', ')}`;
let runs = 1;

if (does('busy')) {
  saved.busy = await withBusyCore(() => measure(isChosen));
  reruns.push(...saved.busy);
  runs++;
  reportAccuracy('other core busy', saved.busy);
  report('Same class with the other core busy, where steps decide', bySteps, isSteady, 1, listClasses);
}

if (does('repeats')) {
  // Side by side, which is a harder test than one after the other, and takes half as long.
  const left = Array.from({ length: Math.max(0, Number(flags.repeats) - runs) });
  saved.repeats = [];
  await inParallel(left, async () =>
    saved.repeats.push(...(await measure((name) => bySteps.some(({ id }) => id === name)))),
  );
  reruns.push(...saved.repeats);
  report(`Same class on all of ${runs + left.length} runs, where steps decide`, bySteps, isSteady, 1, listClasses);
}

if (does('docs')) {
  // The tests check the other claims, which need no clock.
  saved.docs = await measureClaims(documentedCosts().filter(({ id, isHidden }) => isHidden && isChosen(id)));
  report('Documented costs that a builtin hides from the steps, confirmed by time', saved.docs, isRight, 1);
}

console.log(`Took ${Math.round((performance.now() - start) / 1000)} s.`);
if (flags.out !== undefined) writeFileSync(flags.out, JSON.stringify(saved));
