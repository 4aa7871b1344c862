import { Late } from './failure.js';
import { host } from './host.js';
import type { LoadedCandidate, Player } from './player.js';

/** Small containers are weighed in a pool of this many elements, so that the heap's own jitter is lost in it. */
const POOL_ELEMENTS = 30_000;

/** Fills `kept` with containers and their handles. In a function of its own, so that no register holds one later. */
function fillPool(
  candidate: LoadedCandidate,
  player: Player,
  kept: unknown[],
  count: number,
  afterUse: boolean,
  deadline: number,
): void {
  const { tape } = player;
  const track = { ...player.track, makesValues: false };
  const isSteady = !tape.isLife && tape.segmentEnds.length === 1 && tape.otherCount === 0;
  const used = afterUse && isSteady ? Math.min(tape.length, Math.ceil((2 * tape.size) / tape.period) * tape.period) : 0;
  for (let made = 0, place = 0; made < count; made++) {
    const container = player.filled(tape.sample[0], tape.sample[1], deadline);
    // A container too slow to be used for long is weighed as far as it got.
    const stop = host.now() + (deadline - host.now()) / (4 * count);
    for (let row = 0; row < used && host.now() < stop; row += 64)
      candidate.replayer.replay(container, track, row, Math.min(used, row + 64), 0);
    kept[place++] = container;
    if (tape.slots === 0) continue;
    const firstSlot = tape.a[tape.sample[0]];
    for (let slot = firstSlot; slot <= firstSlot + tape.size && slot < tape.slots; slot++)
      kept[place++] = track.handles[slot];
  }
  track.handles.fill(undefined);
}

/**
 * The bytes for each element that dropping the containers frees, for as many of the players as there is time to fill.
 * Keys that the program holds anyway are not counted; copies of them are.
 */
export async function weigh(
  candidate: LoadedCandidate,
  players: readonly Player[],
  afterUse: boolean,
  deadline: number,
): Promise<number[]> {
  const pools: { kept: unknown[]; elements: number; player: Player }[] = [];
  try {
    for (const player of players) {
      const { size, slots } = player.tape;
      const count = Math.ceil(POOL_ELEMENTS / size);
      const kept: unknown[] = new Array(count * (slots === 0 ? 1 : size + 2)).fill(undefined);
      pools.push({ kept, elements: 0, player });
      fillPool(candidate, player, kept, count, afterUse, deadline);
      pools[pools.length - 1].elements = count * size;
    }
  } catch (error) {
    if (!(error instanceof Late)) throw error;
  }
  // Collections are most of the cost, so each weighing serves two sizes, and the largest pool is gone first.
  const weights = [await host.bytesInUse()];
  for (let i = pools.length - 1; i >= 0; i--) {
    pools[i].kept.fill(undefined);
    weights.unshift(await host.bytesInUse());
  }
  // Reading the pools here keeps them, and their players' keys, alive through every weighing.
  return pools.flatMap(({ elements }, i) =>
    elements === 0 ? [] : Math.max(0, (weights[i + 1] - weights[i]) / elements),
  );
}
