import type { Sample } from '../benchmark.js';
import { host } from './host.js';
import type { Player } from './player.js';

const PASSES = 3;

/**
 * The longest single operation. Each operation counts with its fastest of three passes: a resize comes back at the
 * same place every time, while an interrupt or a collection that happened to land there does not.
 */
export function worstPause(player: Player, passMs: number, deadline: number): Sample {
  let { length } = player.tape;
  const fastest = new Float64Array(length).fill(Infinity);
  for (let pass = 0; pass < PASSES; pass++) {
    player.rewind(deadline + pass * passMs);
    player.checked(() => {
      const stop = host.now() + passMs;
      for (let row = 0, before = host.now(); row < length; row++) {
        player.advance(row + 1);
        const after = host.now();
        if (after - before < fastest[row]) fastest[row] = after - before;
        before = after;
        if (pass === 0 && after > stop) length = row + 1;
      }
    });
  }
  const worst = fastest.subarray(0, length).reduce((most, ms) => Math.max(most, ms), 0);
  // A coarse clock cannot tell shorter pauses apart.
  return { ns: Math.max(1, Math.max(worst, 2 * host.tickMs) * 1e6), coverage: length / player.tape.length };
}
