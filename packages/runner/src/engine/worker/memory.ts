import type { Emit, Jobs } from '../protocol.js';
import { bytesInUse } from './bytes-in-use.js';
import { type Contender, Late, now, Player } from './player.js';

/** Small containers are weighed in a pool of this many elements, so that the heap's own jitter is lost in it. */
const POOL_ELEMENTS = 30_000;

/** Fills `kept` with containers and their handles. In a function of its own, so that no register holds one later. */
function fillPool(
  contender: Contender,
  player: Player,
  kept: unknown[],
  count: number,
  afterUse: boolean,
  deadline: number,
): void {
  const { tape, track } = player;
  const isSteady = !tape.isLife && tape.segmentEnds.length === 1 && tape.otherCount === 0;
  const used = afterUse && isSteady ? Math.min(tape.length, Math.ceil((2 * tape.size) / tape.period) * tape.period) : 0;
  for (let made = 0, place = 0; made < count; made++) {
    const container = player.filled(tape.sample[0], tape.sample[1], deadline);
    // A container too slow to be used for long is weighed as far as it got.
    const stop = now() + (deadline - now()) / (4 * count);
    for (let row = 0; row < used && now() < stop; row += 64)
      contender.replayer.replay(container, track, row, Math.min(used, row + 64), 0);
    kept[place++] = container;
    if (tape.slots === 0) continue;
    const firstSlot = tape.a[tape.sample[0]];
    for (let slot = firstSlot; slot <= firstSlot + tape.size && slot < tape.slots; slot++)
      kept[place++] = track.handles[slot];
  }
  track.handles.fill(undefined);
}

/** What dropping the containers frees. Keys that the program holds anyway are not counted; copies of them are. */
export async function weighTapes(
  contender: Contender,
  { tapes, allowanceMs, afterUse }: Jobs['memory'][0],
  emit: Emit,
): Promise<void> {
  const deadline = now() + allowanceMs;
  try {
    for (const { file, size } of tapes) {
      const player = new Player(contender, file);
      const count = Math.ceil(POOL_ELEMENTS / size);
      const kept: unknown[] = new Array(count * (player.tape.slots === 0 ? 1 : size + 2)).fill(undefined);
      fillPool(contender, player, kept, count, afterUse, deadline);
      const full = await bytesInUse();
      kept.fill(undefined);
      const freed = full - (await bytesInUse());
      // Reading both here keeps them alive through the second weighing.
      if (kept.length > 0) emit({ type: 'bytes', size, perElement: Math.max(0, freed / (count * player.tape.size)) });
    }
  } catch (error) {
    if (!(error instanceof Late)) throw error;
  }
}
