// A runtime and a clock that are made up, so that the engine and the questions run without a process.
import { Failed } from '../../src/engine/failure.js';
import { measure } from '../../src/engine/measure.js';

export function fakeMachine({ memoryBytes = Infinity } = {}) {
  let clock = 0;
  /** Every job, in order, such as "slice A 100". */
  const log = [];
  const alive = new Set();
  let mostAlive = 0;

  /** `ns(size, process)` gives a time, or a failure to throw. A sample takes `turns` turns. */
  function benchmark(
    id,
    ns,
    { steps = () => 1, bytes = 8, turns = 1, startMs = 100, source = 'library', exclusion = null, ...rest } = {},
  ) {
    const start = async (_, { index, counts }) => {
      const did = (job, size, ms, result) => {
        log.push(`${job} ${id} ${size}`.trim());
        clock += ms;
        if (result?.cause) throw new Failed(result);
        return result;
      };
      let turn = 0;
      const session = {
        warm: async (sizes) => [...sizes],
        slice: async (size, { sampleMs }) => {
          const time = did('slice', size, sampleMs / turns, ns(size, index));
          return ++turn % turns === 0 ? { ns: time, coverage: 1 } : { nsSoFar: time };
        },
        pause: async (size) => ({ ns: did('pause', size, 1, 1e4), coverage: 1 }),
        weigh: async (sizes) =>
          did(
            'weigh',
            '',
            20,
            sizes.map(() => bytes),
          ),
        count: async (size) => {
          const count = did('count', size, 10, steps(size));
          const effort = { callNs: count, setupNs: 0, setupSteps: 0, processBytes: 0, wasCut: false };
          return { steps: count, operations: 100, effort };
        },
        close: async () => void alive.delete(session),
      };
      did(counts ? 'start-counting' : 'start', '', startMs);
      mostAlive = Math.max(mostAlive, alive.add(session).size);
      return session;
    };
    return { id, start, exclusion, info: { id, source, snippet: '', caveats: [] }, ...rest };
  }

  return {
    benchmark,
    log,
    alive,
    mostAlive: () => mostAlive,
    now: () => clock,
    measure: (question, budgetMs = Infinity, options = {}) =>
      measure(question, { runtime: { concurrency: 1, memoryBytes }, budgetMs, now: () => clock, ...options }),
  };
}
