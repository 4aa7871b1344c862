// The peak memory of another process. Node has no wait4, so it has to be read while the process lives.
import { readdirSync, readFileSync } from 'node:fs';

const POLL_MS = 2;

/** Linux's own high-water mark, of a process or of the largest one below it. */
function peakUnder(pid: string): number {
  try {
    const own = 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1] ?? 0);
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, 'latin1').match(/\d+/g) ?? [],
    );
    return Math.max(own, ...children.map(peakUnder));
  } catch {
    // It has just ended.
    return 0;
  }
}

/** Watches a process and all that it starts, until the result is called. That gives the bytes, or 0 if none were seen. */
export function watchPeakMemory(pid: number): () => number {
  if (process.platform !== 'linux') return () => 0;
  let peak = 0;
  const timer = setInterval(() => {
    peak = Math.max(peak, peakUnder(String(pid)));
  }, POLL_MS);
  return () => {
    clearInterval(timer);
    return peak;
  };
}
