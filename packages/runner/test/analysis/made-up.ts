import { seededRandom } from '../../src/base/random.js';

/** Standard normal numbers, the same for the same seed. */
export function normals(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

const WOBBLE = [1, 1.01, 0.99, 1.005, 0.995];

/** Readings from `{ size: cost }`, where a cost is a list of samples or one figure that five rounds agree on. */
export function readings(id, costs, { source = 'library', bytes = null, pause = null, ...rest } = {}) {
  const cells = Object.entries(costs).map(([size, cost]) => {
    const samples = Array.isArray(cost) ? cost : WOBBLE.map((factor) => cost * factor);
    const rounds = samples.map((_, round) => round);
    const pauseSamples = pause === null ? [] : samples.map(() => pause);
    return { size: Number(size), samples, rounds, pauseSamples, coverage: 1, stepsPerOp: null, bytesPerElement: bytes };
  });
  const info = { id, source, snippet: `new ${id}()`, caveats: [] };
  return {
    info,
    exclusion: null,
    limit: null,
    failure: null,
    cells: new Map(cells.map((cell) => [cell.size, cell])),
    ...rest,
  };
}

export const builtin = (id, costs, rest = {}) => readings(id, costs, { source: 'builtin', ...rest });

export function contest(field, { sizes = [...field[0].cells.keys()], objective = 'time', current = null } = {}) {
  return { field, sizes, objective, current };
}
