import { type Profiler, Session } from 'node:inspector';
import { setFlagsFromString } from 'node:v8';
import type { StepCounter, Tally } from '../../worker/host.js';

const DIST = new URL('../../../', import.meta.url).href;
/** Adapters count, since an emulation's loop is work that the candidate would need; so does the library. */
const COUNTED_IN_DIST: readonly string[] = ['candidates/', 'containers/'];
const UNCOUNTED: readonly string[] = ['node:', `${DIST}candidates/loader/`, `${DIST}candidates/frameworks/`];

function isCounted(url: string): boolean {
  if (UNCOUNTED.some((start) => url.startsWith(start))) return false;
  return !url.startsWith(DIST) || COUNTED_IN_DIST.some((folder) => url.startsWith(DIST + folder));
}

/** Counts steps by V8's precise coverage. */
export class CoverageCounter implements StepCounter {
  private readonly session: Session = new Session();
  private readonly blockStarts: Map<string, Set<number>> = new Map();

  constructor() {
    this.session.connect();
    this.session.post('Profiler.enable');
    this.start();
  }

  take(): number {
    return this.stepsIn(this.tally());
  }

  skip(work: () => void): void {
    setFlagsFromString('--opt');
    try {
      work();
    } finally {
      setFlagsFromString('--no-opt');
      // Starting again throws all optimised code away.
      this.start();
      this.take();
    }
  }

  tally(): Tally {
    const tally = this.collect();
    for (const [name, ranges] of tally) {
      if (!this.blockStarts.has(name)) this.blockStarts.set(name, new Set());
      for (const { startOffset } of ranges) this.blockStarts.get(name)!.add(startOffset);
    }
    return tally;
  }

  /**
   * V8 leaves out a block that ran as often as the one around or before it, so by its own report a branch taken 999
   * times in 1,000 costs more than one always taken. Hence the blocks of every tally so far.
   */
  stepsIn(tally: Tally): number {
    let steps = 0;
    for (const [name, ranges] of tally) {
      for (const start of this.blockStarts.get(name)!) {
        // Outer ranges come first.
        steps += ranges.findLast((range) => range.startOffset <= start && start < range.endOffset)?.count ?? 0;
      }
    }
    return steps;
  }

  private start(): void {
    this.session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }

  private collect(): Tally {
    let scripts: Profiler.ScriptCoverage[] = [];
    // A session with its own thread answers before `post` returns.
    this.session.post('Profiler.takePreciseCoverage', (error, coverage) => {
      if (error) throw error;
      scripts = coverage.result;
    });
    const tally = new Map<string, Profiler.CoverageRange[]>();
    for (const { scriptId, functions } of scripts.filter(({ url }) => isCounted(url))) {
      for (const { ranges } of functions)
        tally.set(`${scriptId} ${ranges[0].startOffset} ${ranges[0].endOffset}`, ranges);
    }
    return tally;
  }
}
