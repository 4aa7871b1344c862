// What rewritten code calls. Outside a sample, a probe is a look-up and a count. The names are one letter long
// because Node shows the rewritten line above an uncaught error.
import { isContext, runInContext, runInThisContext } from 'node:vm';
import { MODES, PROBES } from '../protocol.cjs';
import { withoutProbes } from '../rewrite/plan.cjs';
import { Meter, type Paused, thread } from './meter.cjs';

export const meters: (Meter | null)[] = [];

function addMeter(id: number): Meter {
  const index = (id / MODES) | 0;
  // Filled in order, so that it stays an array and never becomes a dictionary.
  while (meters.length <= index) meters[meters.length] = null;
  meters[index] = new Meter(id);
  return meters[index];
}

function meterOf(id: number): Meter {
  const index = (id / MODES) | 0;
  return (index < meters.length ? meters[index] : null) ?? addMeter(id);
}

const probes = {
  /** Begins a call on a collection. */
  b(id: number, collection: unknown): unknown {
    const meter = meterOf(id);
    meter.tally.calls++;
    if (meter.skip > 0) meter.skip--;
    else meter.begin(collection);
    return collection;
  },
  /** Begins a loop, or the building of a key. */
  l(id: number): number {
    const meter = meterOf(id);
    meter.tally.calls++;
    if (meter.skip > 0) meter.skip--;
    else meter.start(0);
    return id;
  },
  /** Ends a call. */
  e(id: number, result: unknown): unknown {
    const meter = meterOf(id);
    if (meter.startedAt > 0) meter.end(result);
    return result;
  },
  /** Ends a loop. */
  z(id: number, collection: unknown, visits: number): void {
    const meter = meterOf(id);
    if (meter.startedAt > 0) meter.endLoop(collection, visits);
  },
  /** Pauses before an operand that runs other code. */
  p(id: number): Paused | null {
    const meter = meterOf(id);
    return meter.startedAt > 0 ? meter.pause() : null;
  },
  /** Resumes after it. */
  r(paused: Paused | null, operand: unknown): unknown {
    if (paused !== null) paused.meter.resume(paused);
    return operand;
  },
  /** Notes that an array was fed. */
  f(id: number, result: unknown): unknown {
    const meter = meterOf(id);
    thread.pushes++;
    if ((++meter.tally.calls & 63) === 0) meter.noteCaller(meter.tally.calls);
    return result;
  },
};

/** A function's text is the one that was written, so that it can be compared, or sent to where there are no probes. */
function hideProbesFromToString(functions: { toString(): string }): void {
  const { apply } = Reflect;
  const native = functions.toString;
  const replacement: typeof native = new Proxy(native, {
    apply: (_, target: unknown): string => withoutProbes(apply(native, target === replacement ? native : target, [])),
  });
  Reflect.set(functions, 'toString', replacement);
}

const contexts = new WeakSet<object>();

/** As a constant and not a property, so that the global object is left as it is: test runners copy and inspect it. */
function declareProbes(run: (code: string) => unknown): void {
  const realm = run('(() => {}).constructor.prototype') as object;
  Reflect.defineProperty(realm, PROBES, { value: probes, configurable: true });
  run(`const ${PROBES} = (() => {}).${PROBES};`);
  Reflect.deleteProperty(realm, PROBES);
  hideProbesFromToString(realm);
}

export function installProbesIn(context: object | undefined): void {
  if (typeof context !== 'object' || context === null || !isContext(context) || contexts.has(context)) return;
  contexts.add(context);
  declareProbes((code) => runInContext(code, context));
}

/** Returns false if this thread has them already. */
export function installProbes(): boolean {
  if (runInThisContext(`typeof ${PROBES}`) !== 'undefined') return false;
  declareProbes(runInThisContext);
  return true;
}
