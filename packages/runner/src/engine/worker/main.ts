// The entry of every child process. Each job imports its code on demand, since every child pays for its imports.
import type { Emit, JobName, Jobs, Reply, Request } from '../protocol.js';
import { failureOf } from './failure.js';
import type { Contender } from './player.js';
import type { StepCounter } from './step-counter.js';
import type { Timer } from './time.js';

// Taken now, before a user's module can replace it.
const send: (reply: Reply) => void = process.send!.bind(process);
const emit: Emit = (reading) => send({ advisor: true, reading });

let contender: Contender;
let counter: StepCounter;
let timer: Timer;

const JOBS: { [Job in JobName]: (input: Jobs[Job][0]) => Promise<Jobs[Job][1]> } = {
  generate: async (input) => (await import('./write-tape.js')).writeTape(input),
  describe: async ({ file, shown }) => (await import('../../candidates/custom.js')).describeCustom(file, shown),
  load: async ({ address, purpose, countSteps }) => {
    const { loadContender } = await import('./player.js');
    // Blocks are counted only in code that is compiled after counting starts.
    if (countSteps) counter = new (await import('./step-counter.js')).StepCounter();
    contender = await loadContender(address, purpose);
  },
  warm: async (input) => {
    timer = new (await import('./time.js')).Timer(contender);
    return timer.warm(input, emit);
  },
  slice: async (input) => timer.slice(input),
  pause: async (input) => timer.pause(input),
  steps: async (input) => void (await import('./steps.js')).countSteps(contender, counter, input, emit),
  memory: async (input) => {
    // Its containers would only slow the collections down.
    timer.clear();
    await (await import('./memory.js')).weighTapes(contender, input, emit);
  },
  describeSubjects: async (input) => (await import('./subject-module.js')).describeSubjects(input),
  loadSubject: async (input) => void (await (await import('./subject-jobs.js')).loadSubject(input)),
  countSubject: async (input) => (await import('./subject-jobs.js')).countSubject(input),
  timeSubject: async (input) => (await import('./subject-jobs.js')).timeSubject(input),
};

process.on('message', ({ job, input }: Request) => {
  JOBS[job](input as never).then(
    (output) => send({ advisor: true, output }),
    (error: unknown) => send({ advisor: true, failure: failureOf(error) }),
  );
});
process.on('uncaughtException', (error) => send({ advisor: true, failure: failureOf(error) }));
process.on('disconnect', () => process.exit());
send({ advisor: true, ready: true });
