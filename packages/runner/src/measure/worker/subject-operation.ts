// Measures one operation of a container, on a tape that holds nothing else.
import type { Purpose } from '../../candidates/adapter.js';
import type { CandidateAddress } from '../../model/candidate.js';
import type { Trial } from '../subject-protocol.js';
import { takeCompileMs } from './compile-log.js';
import { type Contender, loadContender, now, Player } from './player.js';
import type { StepCounter, Tally } from './step-counter.js';
import { type Counting, type Gauge, Stretches, type Timing } from './subject-gauge.js';

/** Enough operations to average over, where none of them is a rare resize. */
const ENOUGH_OPERATIONS = 2048;
/** Beside an operation of this many steps, a resize's share is nothing, and a few operations are enough. */
const DEAR_STEPS = 400;
const FEW_OPERATIONS = 32;

class OperationGauge implements Gauge {
  constructor(
    private readonly contender: Contender,
    /** Only a tape's first sort finds anything out of order. */
    private readonly isSort: boolean,
  ) {}

  async count({ tape, ms }: Trial, counter: StepCounter): Promise<Counting> {
    const start = now();
    const player = new Player(this.contender, tape!);
    const { length, segmentEnds, isReadOnly } = player.tape;
    // Two segments span a factor of two in size, and so hold one resize: see `writeMix`.
    const cycleEnd = segmentEnds.find((end, i) => i % 2 === 1 && end >= ENOUGH_OPERATIONS);
    const wanted = isReadOnly ? ENOUGH_OPERATIONS : (cycleEnd ?? Math.max(ENOUGH_OPERATIONS, player.tape.size));
    const end = this.isSort ? 1 : Math.min(length, wanted);
    player.rewind(Infinity);
    const setupNs = (now() - start) * 1e6;
    counter.take();
    const tallies: Tally[] = [];
    let [playedMs, steps, wasCut] = [0, 0, false];
    for (let to = 4; ; to = to < FEW_OPERATIONS ? FEW_OPERATIONS : end) {
      const [before, stop] = [now(), Math.min(to, end)];
      player.play(ms, ms, Infinity, 1, stop);
      playedMs += now() - before;
      tallies.push(counter.tally());
      steps += counter.stepsIn(tallies[tallies.length - 1]);
      wasCut = player.position < stop;
      // Four operations that each visit the whole container are as good as more.
      const isAmple = to < FEW_OPERATIONS ? steps > 400_000 : steps > DEAR_STEPS * player.position;
      if (wasCut || stop === end || isAmple) break;
    }
    const calls = player.position;
    return { tallies, calls, setupSteps: 0, setupNs, callNs: (playedMs * 1e6) / calls, wasCut };
  }

  async time({ tape, ms }: Trial): Promise<Timing> {
    const player = new Player(this.contender, tape!);
    const start = now();
    const stretches = new Stretches();
    while (stretches.count === 0 || now() - start < (stretches.count < 2 ? 4 : 1) * ms) {
      const before = now();
      player.rewind(Infinity);
      const setupNs = (now() - before) * 1e6;
      // What was compiled while the container was filled spoils nothing.
      takeCompileMs();
      const filled = now();
      // A whole pass, where one fits, holds its fair share of resizes.
      const played = player.play(1, 4, Infinity, 1, this.isSort ? 1 : player.tape.length);
      stretches.add({ callNs: Math.max(0.1, ((now() - filled) * 1e6) / played), setupNs }, played);
    }
    return stretches.typical;
  }
}

export async function loadOperation(address: CandidateAddress, purpose: Purpose): Promise<Gauge> {
  return new OperationGauge(await loadContender(address, purpose), purpose.operations[0] === 'sort');
}
