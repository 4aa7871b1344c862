import { type Profiler, Session } from 'node:inspector';

const DIST = new URL('../../', import.meta.url).href;
/** Adapters count, since an emulation's loop is work that the candidate would need; so does the library. */
const COUNTED_IN_DIST: readonly string[] = ['candidates/', 'containers/'];

function isCounted(url: string): boolean {
  if (url.startsWith('node:')) return false;
  return !url.startsWith(DIST) || COUNTED_IN_DIST.some((folder) => url.startsWith(DIST + folder));
}

/** Counts the blocks of JavaScript that run, outside the harness. Make it before the code to count is loaded. */
export class StepCounter {
  private readonly session: Session = new Session();

  constructor() {
    this.session.connect();
    this.session.post('Profiler.enable');
    this.session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }

  /** The steps since the last call. */
  take(): number {
    let scripts: Profiler.ScriptCoverage[] = [];
    // A session with its own thread answers before `post` returns.
    this.session.post('Profiler.takePreciseCoverage', (error, coverage) => {
      if (error) throw error;
      scripts = coverage.result;
    });
    let steps = 0;
    for (const script of scripts.filter(({ url }) => isCounted(url))) {
      for (const { ranges } of script.functions) for (const { count } of ranges) steps += count;
    }
    return steps;
  }
}
