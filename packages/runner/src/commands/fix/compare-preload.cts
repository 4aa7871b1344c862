// Loaded into a program whose file runs the old and the new code side by side. Counts the calls, and the differences.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { CHECK, isSame, TALLY_FOLDER, type Tally } from './same.cjs';

const file = join(process.env[TALLY_FOLDER] ?? '', `${process.pid}-${threadId}-${process.hrtime.bigint()}`);
const tally: Tally = { calls: 0, differsAt: null };

function save(): void {
  if (tally.calls > 0) writeFileSync(file, JSON.stringify(tally));
}

function check(old: unknown, now: unknown, depth: number): unknown {
  tally.calls++;
  const isFirstDifference = tally.differsAt === null && !isSame(old, now, depth);
  if (isFirstDifference) tally.differsAt = tally.calls;
  // A process may be killed, and then it has no exit.
  if (isFirstDifference || tally.calls === 1) save();
  return old;
}

Object.defineProperty(globalThis, CHECK, { value: check, configurable: true, writable: true });
process.on('exit', save);
