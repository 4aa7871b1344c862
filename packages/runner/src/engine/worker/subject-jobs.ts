import type { Count, Effort, SubjectJobs, Trial } from '../subject-protocol.js';
import type { StepCounter } from './step-counter.js';
import type { Counting, Gauge } from './subject-gauge.js';

let gauge: Gauge;
let counter: StepCounter;
const countings = new Map<number, Counting>();

export async function loadSubject({ address, countSteps }: SubjectJobs['loadSubject'][0]): Promise<void> {
  const load =
    'file' in address
      ? (await import('./subject-function.js')).loadFunction.bind(null, address.file, address.id)
      : (await import('./subject-operation.js')).loadOperation.bind(null, address.candidate, address.purpose);
  // Blocks are counted only in code that is compiled after counting starts.
  if (countSteps) counter = new (await import('./step-counter.js')).StepCounter();
  gauge = await load();
}

export async function countSubject(trial: Trial): Promise<Count> {
  const counting = await gauge.count(trial, counter);
  countings.set(trial.size, counting);
  const steps = new Map<number, number>();
  for (const [size, { tallies, calls }] of countings) {
    steps.set(size, tallies.reduce((total, tally) => total + counter.stepsIn(tally), 0) / calls);
  }
  const { callNs, setupNs, setupSteps, inputBytes, wasCut } = counting;
  return { steps, callNs, setupNs, setupSteps, inputBytes, wasCut, bytes: process.memoryUsage.rss() };
}

export async function timeSubject(trial: Trial): Promise<Effort> {
  return { ...(await gauge.time(trial)), bytes: process.memoryUsage.rss() };
}
