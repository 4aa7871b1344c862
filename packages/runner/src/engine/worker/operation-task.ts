// Measures one operation of a container, on a tape that holds nothing else.
import type { Input } from '../protocol.js';
import { cycleEndOf, DEAR_STEPS } from './cycle.js';
import { host, type StepCounter, type Tally } from './host.js';
import { type CandidateSetup, type LoadedCandidate, loadCandidate, Player } from './player.js';
import { type Counting, type Gauge, Stretches, subjectTask, type Timing } from './subject-task.js';
import type { CreateTask } from './task.js';

/** Beside an operation this dear, a resize's share is nothing, and a few operations are enough. */
const DEAR = { steps: DEAR_STEPS, ns: 2000, operations: 32 } as const;
const STRETCH_MS = 0.7;
/** A cycle that takes longer is cut short, and no larger size is tried. */
const CYCLE_MS = 250;

class OperationGauge implements Gauge {
  constructor(
    private readonly candidate: LoadedCandidate,
    /** Only a tape's first sort finds anything out of order. */
    private readonly isSort: boolean,
  ) {}

  async count({ tape }: Input, ms: number, counter: StepCounter): Promise<Counting> {
    const start = host.now();
    const player = new Player(this.candidate, host.readTape(tape!));
    const end = this.isSort ? 1 : cycleEndOf(player.tape);
    player.rewind(Infinity);
    const setupNs = (host.now() - start) * 1e6;
    counter.take();
    const tallies: Tally[] = [];
    let [playedMs, steps, wasCut] = [0, 0, false];
    for (const to of [4, DEAR.operations, end]) {
      const [before, stop] = [host.now(), Math.min(to, end)];
      player.play(ms, ms, Infinity, 1, stop);
      playedMs += host.now() - before;
      tallies.push(counter.tally());
      steps += counter.stepsIn(tallies[tallies.length - 1]);
      wasCut = player.position < stop;
      // The first operations may hold a resize, and so do not show alone that all are dear.
      const isDear = to === DEAR.operations && counter.stepsIn(tallies[1]) > DEAR.steps * to;
      if (wasCut || stop === end || isDear || steps > 400_000) break;
    }
    const calls = player.position;
    return { tallies, calls, setupSteps: 0, setupNs, callNs: (playedMs * 1e6) / calls, wasCut };
  }

  async time({ tape }: Input, ms: number): Promise<Timing> {
    const player = new Player(this.candidate, host.readTape(tape!));
    const start = host.now();
    const stretches = new Stretches();
    let longestMs = 0;
    while (stretches.count === 0 || host.now() - start < (stretches.count < 2 || this.isSort ? 12 : 1) * ms) {
      const before = host.now();
      player.rewind(Infinity);
      host.promote();
      host.takeCompileMs();
      const callNs = Math.max(0.1, this.pass(player));
      stretches.add({ callNs, setupNs: 0 }, player.position);
      longestMs = Math.max(longestMs, host.now() - before);
    }
    return { callNs: stretches.typical.callNs, setupNs: longestMs * 1e6 };
  }

  /** The nanoseconds of one operation: over a whole cycle, or in the best of three stretches where that is as good. */
  private pass(player: Player): number {
    const { length, isReadOnly } = player.tape;
    const limit = this.isSort ? 1 : length;
    const start = host.now();
    let bestNs = Infinity;
    for (let i = 0; i < 3 && player.position < limit; i++) {
      const before = host.now();
      const played = player.play(STRETCH_MS, 0, Infinity, 1, limit);
      bestNs = Math.min(bestNs, ((host.now() - before + host.tickMs) * 1e6) / played);
    }
    if (isReadOnly || bestNs > DEAR.ns) return bestNs;
    player.play(CYCLE_MS, 0, Infinity, 1, Math.min(limit, cycleEndOf(player.tape)));
    return ((host.now() - start + host.tickMs) * 1e6) / player.position;
  }
}

export const createTask: CreateTask<CandidateSetup> = async (setup, counter) =>
  subjectTask(new OperationGauge(await loadCandidate(setup), setup.purpose.operations[0] === 'sort'), counter);
