import type { Implementation } from '../../src/candidates/candidate.js';
import { OPERATIONS } from '../../src/kinds/kinds.js';
import { replayerFactoryOf } from '../../src/kinds/replayers.js';
import type { Tape } from '../../src/kinds/tape/tape.js';
import { contextOf, trackOf } from '../../src/kinds/tape/track.js';

/** Gives a function that replays the start of the tape, and names the first operation that differs, or gives null. */
export async function judgeFor(tape: Tape, rows: number) {
  const { kind, keyType, valueType, a, fillBounds, extraStart, otherCount } = tape;
  const track = trackOf(tape);
  const factory = await replayerFactoryOf(kind);
  const context = contextOf(tape, track);
  return ({ create, load, operations }: Implementation): string | null => {
    const replayer = factory(operations, { kind, keys: keyType, values: valueType });
    const filled = (from: number, to: number) => {
      if (load === undefined || tape.isLife) {
        const container = create(context);
        replayer.fill(container, track, from, to);
        return container;
      }
      const pairs = Array.from({ length: to - from }, (_, i) => replayer.fillArguments(track, from + i));
      const { container, handles = [] } = load(
        pairs.map(([first]) => first),
        pairs.map(([, second]) => second),
        context,
      );
      if (tape.slots > 0) for (const [i, handle] of handles.entries()) track.handles[a[from + i]] = handle;
      return container;
    };
    if (otherCount > 0) track.other = filled(extraStart, extraStart + otherCount);
    for (let row = 0, segment = 0; row < Math.min(rows, tape.length); segment++) {
      const container = filled(fillBounds[segment], fillBounds[segment + 1]);
      for (; row < Math.min(rows, tape.segmentEnds[segment]); row++) {
        if (replayer.replay(container, track, row, row + 1, tape.checksums[row]) !== tape.checksums[row + 1])
          return OPERATIONS[kind][tape.codes[row]];
      }
    }
    return null;
  };
}
