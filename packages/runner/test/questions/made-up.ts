import { seededRandom } from '../../src/base/random.js';
import { Results } from '../../src/engine/samples.js';

/** Standard normal numbers, the same for the same seed. */
export function normals(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

const WOBBLE = [1, 1.01, 0.99, 1.005, 0.995];

/** Results from `{ size: cost }`, where a cost is a list of samples or one figure that five rounds agree on. */
export function results(
  id,
  costs,
  { source = 'library', exclusion = null, bytes = null, pause = null, isLowerBound = false, ...rest } = {},
) {
  const made = new Results({ id, exclusion, info: { id, source, snippet: `new ${id}()`, caveats: [] } });
  for (const [size, cost] of Object.entries(costs)) {
    const samples = Array.isArray(cost) ? cost : WOBBLE.map((factor) => cost * factor);
    const times = samples.map((ns, round) => ({ ns, round, coverage: 1, isLowerBound }));
    const pauses = pause === null ? [] : times.map(({ round }) => ({ ns: pause, round, coverage: 1 }));
    Object.assign(made.pointAt(Number(size)), { times, pauses, bytes });
  }
  return Object.assign(made, rest);
}

export const builtin = (id, costs, rest = {}) => results(id, costs, { source: 'builtin', ...rest });

export function race(
  candidates,
  { sizes = [...candidates[0].points.keys()], objective = 'time', current = null } = {},
) {
  return { candidates, sizes, objective, current };
}
