// Saves a thread's figures while it runs, since it may be killed at any moment. There is no signal handler, which
// would change how the program ends, and the timers do not keep it alive.
import fs from 'node:fs';
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import { isMainThread } from 'node:worker_threads';
import type { Counts } from '../protocol.cjs';
import { GrowthMeter } from './growth.cjs';
import type { Meter } from './meter.cjs';
import { inspect } from './pass.cjs';
import { meters } from './probes.cjs';
import { Profiler } from './profiler.cjs';
import { disown, now, thread } from './thread.cjs';

const { openSync, writeSync: write } = fs;
const { max, min } = Math;
const { stringify } = JSON;

const COUNTS_EVERY_MS = 50;
const FIRST_PROFILE_MS = 500;
const PROFILE_EVERY_MS = 10_000;
/** Saving waits at least so many times its own cost. */
const PATIENCE = 30;
/** The share of a thread's life that may go to saving news at once. */
const NEWS_SHARE = 0.1;

function isWorthSaving({ tally, calls }: Meter): boolean {
  return tally.large + tally.blindMs > 0 || tally.smallMs > 1 || calls.count > 100_000;
}

export function keepJournal(stem: string, startedAt: number): void {
  const countsFile = openSync(`${stem}.counts`, 'w');
  const profileFile = openSync(`${stem}.profile`, 'w');
  const profiler = Profiler.start();
  const { nodeTiming } = performance;
  const { cpuUsage } = process;
  // A worker's clock starts with its process.
  const origin = isMainThread ? 0 : startedAt;
  let countsDueAt = 0;
  let profileDueAt = now() + FIRST_PROFILE_MS;

  const clocks = (): { wall: number; cpu: number; idle: number } => {
    const { user, system } = cpuUsage();
    return { wall: now(), cpu: (user + system) / 1000, idle: nodeTiming.idleTime };
  };
  let profiled = clocks();

  // The profile knows how long the thread waited. Since the last one there are only two bounds: the event loop's own
  // figure, which the profiler's signals cut short, and the time in which the whole process used no processor.
  const activeMs = (): number => {
    const { wall, cpu, idle } = clocks();
    const waitedSince = max(idle - profiled.idle, wall - profiled.wall - (cpu - profiled.cpu));
    return wall - origin - (profiler?.waitedMs ?? 0) - waitedSince;
  };
  const saveCounts = (): void => {
    const counts: Counts = {
      isMainThread,
      activeMs: activeMs(),
      pid: process.pid,
      ownMs: thread.ownMs,
      startMs: startedAt - origin,
      savedAt: profileDueAt === Infinity ? null : Date.now(),
      tallies: [],
      growths: [],
      feeders: [],
    };
    for (const [index, meter] of meters.entries()) {
      if (meter instanceof GrowthMeter) {
        if (meter.user) counts.feeders.push([index, meter.user]);
        const growth = meter.growth();
        if (growth !== null) counts.growths.push(growth);
      } else if (meter !== null && isWorthSaving(meter))
        counts.tallies.push({ ...meter.tally, calls: meter.calls.count });
    }
    // One write over the last, so that a kill leaves one or the other. Only the first line is read.
    write(countsFile, `${stringify(counts)}\n`, 0);
  };
  const own = (work: () => void): number => {
    const at = now();
    try {
      work();
    } catch {
      // A full disk or a full stack loses these figures, and must not reach the program.
    }
    return disown(at);
  };
  const saveProfile = (goesOn: boolean): number =>
    own(() => {
      if (profiler === null) return;
      write(profileFile, `${stringify(profiler.collect(goesOn))}\n`, 0);
      profiled = clocks();
    });
  const saveIfDue = (at: number): void => {
    if (at < countsDueAt) return;
    countsDueAt = Infinity;
    if (at >= profileDueAt) profileDueAt = at + max(min(at - origin, PROFILE_EVERY_MS), PATIENCE * saveProfile(true));
    countsDueAt = at + max(COUNTS_EVERY_MS, PATIENCE * own(saveCounts));
  };

  // A test runner kills its workers a moment after their last test, which may be all that there is to see.
  let newsMs = 0;
  const soon = setTimeout(() => {
    if (newsMs < NEWS_SHARE * (now() - origin)) newsMs += own(saveCounts);
  }).unref();
  thread.onNews = (): void => void soon.refresh();
  thread.onPause = saveIfDue;
  setInterval(() => {
    // Nothing is running now. A pass that seems to be has thrown, and must not keep its collection alive.
    for (const meter of meters) if (meter !== null && !(meter instanceof GrowthMeter)) meter.pass = null;
    thread.within = -1;
    inspect(null);
    saveIfDue(now());
  }, COUNTS_EVERY_MS).unref();
  process.on('exit', () => {
    saveProfile(false);
    profileDueAt = Infinity;
    own(saveCounts);
  });
  thread.ownMs = now() - startedAt;
  own(saveCounts);
}
