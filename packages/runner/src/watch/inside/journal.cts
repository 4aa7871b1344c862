// Saves a thread's figures while it runs, since it may be killed at any moment. There is no signal handler, which
// would change how the program ends, and the one timer does not keep it alive.
import { openSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { isMainThread } from 'node:worker_threads';
import type { Counts, Tally } from '../protocol.cjs';
import { max, min, now, stringify, write } from './builtins.cjs';
import { thread } from './meter.cjs';
import { meters } from './probes.cjs';
import { Profiler } from './profiler.cjs';

const COUNTS_EVERY_MS = 50;
const FIRST_PROFILE_MS = 500;
const PROFILE_EVERY_MS = 10_000;
/** Saving waits at least so many times its own cost. */
const PATIENCE = 30;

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
    const tallies: Tally[] = [];
    for (let i = 0; i < meters.length; i++) {
      const tally = meters[i]?.tally;
      if (tally && (tally.large > 0 || tally.callers.length > 0)) tallies[tallies.length] = tally;
    }
    const counts: Counts = {
      isMainThread,
      activeMs: activeMs(),
      ownMs: thread.ownMs,
      tallies,
    };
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
    const ms = now() - at;
    thread.ownMs += ms;
    thread.chargedMs += ms;
    return ms;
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

  thread.onBurst = saveIfDue;
  setInterval(() => saveIfDue(now()), COUNTS_EVERY_MS).unref();
  process.on('exit', () => {
    saveProfile(false);
    own(saveCounts);
    profileDueAt = Infinity;
  });
  thread.ownMs += now() - startedAt;
  own(saveCounts);
}
