// Counts every call of one site, and looks closely at some. Samples come in bursts, because what tells a fault from
// honest work is how one call relates to the one before. The costlier the calls, the shorter the gap between bursts.
import { LARGE, MODE, MODES, type Tally } from '../protocol.cjs';
import * as builtins from './builtins.cjs';
import { callerOutsidePackages } from './callers.cjs';

const { abs, floor, isArray, isMap, isModuleNamespaceObject, isProxy, isSet, isTypedArray, keys, max, min, now } =
  builtins;
const { mapSize, RecentMarks, setSize, typedLength } = builtins;

const BURST = 8;
const LONGEST_GAP = 240;
/** Every call is sampled until there have been so many. */
const FIRST_CALLS = 64;
/** A sample costs about 0.2 us, so one in each 5 us of the site's own time adds about 4%. */
const MS_PER_SAMPLE = 0.005;
/** A copy of a copy this many times over is a value being updated, and not a step of a pipeline. */
const GENERATIONS = 4;
const MOST_CALLERS = 8;
const NO_COLLECTION = -1;
const PLAIN_OBJECT = -2;

/** What all the meters of a thread share. */
export const thread = {
  /** The time put down to sites so far, so that a site can leave out those inside it. */
  chargedMs: 0,
  ownMs: 0,
  pushes: 0,
  /** Called after a burst, with the time. A program that never yields is saved from here. */
  onBurst: (_at: number): void => {},
};

const generations = new RecentMarks();
let seed = 1;

/** From 0 to 2. A fixed gap could fall in step with the program, and `Math.random` is the program's to seed. */
function jitter(): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2 ** 30;
}

function clockCost(): number {
  let least = 1;
  for (let round = 0; round < 20; round++) {
    const start = now();
    for (let i = 0; i < 50; i++) now();
    least = min(least, (now() - start) / 51);
  }
  return least;
}
const CLOCK_MS = min(clockCost(), 0.00005);

/** Runs none of the program's code: no getter and no trap. */
function sizeOf(value: unknown, mode: number): number {
  if (typeof value !== 'object' || value === null || isProxy(value)) return NO_COLLECTION;
  if (isArray(value)) return mode === MODE.map || mode === MODE.keyed ? NO_COLLECTION : value.length;
  if (mode === MODE.array) return NO_COLLECTION;
  if (isMap(value)) return mapSize(value);
  if (isSet(value)) return setSize(value);
  if (isTypedArray(value)) return mode === MODE.loop ? typedLength(value) : NO_COLLECTION;
  return mode === MODE.map || isModuleNamespaceObject(value) ? NO_COLLECTION : PLAIN_OBJECT;
}

/** A sample while other code runs in its midst, which may enter the same site. */
export interface Paused {
  readonly meter: Meter;
  readonly size: number;
  readonly isKnown: boolean;
  readonly generation: number;
  readonly spentMs: number;
}

export class Meter {
  readonly tally: Tally;
  /** The calls to let pass before the next burst. */
  skip = 0;
  /** 0 unless a sample is under way. */
  startedAt = 0;
  private readonly mode: number;
  private seen: builtins.RecentMarks | undefined = undefined;

  // The sample under way.
  private size = 0;
  private isKnown = false;
  private generation = 0;
  private spentMs = 0;
  private chargedAtStart = 0;

  // The burst under way, and the gap before it.
  private burst = { samples: 0, sized: 0, sizeSum: 0, large: 0, ms: 0, sizeMs: 0, longestMs: 0 };
  private gap = 0;
  private gapStartedAt = 0;
  private meanMs = 0;

  /** The samples since the last gap. */
  private run = 0;
  private lastSize = 0;
  private lastPushes = 0;
  private keyCount = 0;
  private nextKeyCountAt = 0;
  private nextCallerAt = 16;

  constructor(id: number) {
    this.mode = id % MODES;
    this.tally = {
      ...{ index: floor(id / MODES), calls: 0, sized: 0, sizeSum: 0, sizeMax: 0, large: 0, ms: 0, sizeMs: 0 },
      ...{ judged: 0, known: 0, descended: 0, resized: 0, fed: 0, keptMost: 0, keptFew: 0, visits: 0, callers: [] },
    };
  }

  begin(collection: unknown): void {
    this.look(collection);
    if (this.size === PLAIN_OBJECT && this.mode === MODE.keyed) this.size = this.countKeys(collection as object);
    if (this.size >= LARGE || this.size === PLAIN_OBJECT) this.start(0);
    else this.note(0, NO_COLLECTION, 0);
  }

  start(spentMs: number): void {
    this.spentMs = spentMs;
    this.chargedAtStart = thread.chargedMs;
    this.startedAt = now();
  }

  pause(): Paused {
    const spentMs = this.stop();
    return { meter: this, size: this.size, isKnown: this.isKnown, generation: this.generation, spentMs };
  }

  resume({ size, isKnown, generation, spentMs }: Paused): void {
    this.size = size;
    this.isKnown = isKnown;
    this.generation = generation;
    this.start(spentMs);
  }

  end(result: unknown): void {
    const ms = this.stop();
    if (this.mode === MODE.build) {
      this.size = LARGE;
      this.note(ms, NO_COLLECTION, 0);
      return;
    }
    let kept = this.mode === MODE.keyed || this.mode === MODE.map ? NO_COLLECTION : sizeOf(result, this.mode);
    if (kept === PLAIN_OBJECT) kept = this.mode === MODE.copy ? this.countKeys(result as object) : NO_COLLECTION;
    if (this.size === PLAIN_OBJECT) this.size = kept;
    if (kept >= LARGE && 2 * kept > this.size) generations.set(result as object, this.generation + 1);
    this.note(ms, kept, this.size);
  }

  endLoop(collection: unknown, visits: number): void {
    const ms = this.stop();
    this.look(collection);
    if (this.size === PLAIN_OBJECT) this.size = visits;
    this.note(ms, NO_COLLECTION, visits);
  }

  /** Takes a few stacks, ever more rarely. */
  noteCaller(count: number): void {
    const { callers } = this.tally;
    if (count < this.nextCallerAt || callers.length >= MOST_CALLERS) return;
    this.nextCallerAt = count * 3;
    const startedAt = now();
    const frame = callerOutsidePackages();
    if (frame) callers[callers.length] = frame;
    this.disown(startedAt);
  }

  private disown(startedAt: number): number {
    const ms = now() - startedAt;
    thread.ownMs += ms;
    thread.chargedMs += ms;
    return ms;
  }

  private stop(): number {
    const ms = now() - this.startedAt - CLOCK_MS - (thread.chargedMs - this.chargedAtStart);
    this.startedAt = 0;
    return this.spentMs + max(0, ms);
  }

  private look(collection: unknown): void {
    this.size = sizeOf(collection, this.mode);
    if ((this.size < LARGE && this.size !== PLAIN_OBJECT) || this.mode === MODE.keyed) return;
    this.seen ??= new RecentMarks();
    this.isKnown = this.seen.get(collection as object) > 0;
    if (!this.isKnown) this.seen.set(collection as object, 1);
    this.generation = generations.get(collection as object);
  }

  /** Counting an object's keys takes as long as copying it, so the last count stands for twenty times as long. */
  private countKeys(object: object): number {
    const startedAt = now();
    if (startedAt < this.nextKeyCountAt) return this.keyCount;
    this.keyCount = keys(object).length;
    this.nextKeyCountAt = startedAt + 20 * this.disown(startedAt);
    return this.keyCount;
  }

  private note(ms: number, kept: number, visits: number): void {
    const { size, tally, burst } = this;
    this.startedAt = 0;
    if (size >= 0) {
      tally.sized++;
      burst.sized++;
      tally.sizeSum += size;
      burst.sizeSum += size;
      tally.sizeMax = max(tally.sizeMax, size);
    }
    this.run++;
    if (size >= LARGE) {
      tally.large++;
      burst.large++;
      tally.ms += ms;
      burst.ms += ms;
      tally.sizeMs += size * ms;
      burst.sizeMs += size * ms;
      burst.longestMs = max(burst.longestMs, ms);
      thread.chargedMs += ms;
      if (this.run > GENERATIONS + 1) this.judge(kept, visits);
      this.lastSize = size;
      this.lastPushes = thread.pushes;
      this.noteCaller(tally.large);
    }
    if (++burst.samples === BURST) this.endBurst();
  }

  private judge(kept: number, visits: number): void {
    const { size, tally } = this;
    const few = max(8, size / 8);
    const step = abs(size - this.lastSize);
    const pushes = thread.pushes - this.lastPushes;
    tally.judged++;
    tally.visits += visits;
    if (this.isKnown) tally.known++;
    if (this.generation >= GENERATIONS) tally.descended++;
    if (step > 0 && step <= few) tally.resized++;
    if (pushes > 0 && pushes <= few) tally.fed++;
    if (kept >= size - few) tally.keptMost++;
    else if (kept >= 0 && kept <= few) tally.keptFew++;
  }

  private endBurst(): void {
    const { tally, burst, gap } = this;
    const at = now();
    // The gap is taken to be like the burst, but for its longest call: one pause of the collector must not be multiplied.
    const gapMs = min((gap * (burst.ms - burst.longestMs)) / (BURST - 1), max(0, at - this.gapStartedAt - burst.ms));
    tally.sized += (gap * burst.sized) / BURST;
    tally.sizeSum += (gap * burst.sizeSum) / BURST;
    tally.large += (gap * burst.large) / BURST;
    tally.ms += gapMs;
    if (burst.ms > 0) tally.sizeMs += (gapMs * burst.sizeMs) / burst.ms;
    this.meanMs += (burst.ms / BURST - this.meanMs) / 8;
    const wanted = min(LONGEST_GAP / 2, BURST * (MS_PER_SAMPLE / this.meanMs - 1));
    this.gap = this.skip = tally.calls < FIRST_CALLS || wanted < 1 ? 0 : floor(wanted * jitter());
    if (this.gap > 0) this.run = 0;
    this.gapStartedAt = at;
    burst.samples = burst.sized = burst.sizeSum = burst.large = burst.ms = burst.sizeMs = burst.longestMs = 0;
    thread.onBurst(at);
  }
}
