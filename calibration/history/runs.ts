// Made-up runs with known changes. They take their shape from a real report, and their noise from a seed.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Measurement, RunReport } from '#runner/index.js';
import { RUNNER } from '../paths.js';

interface Recipe {
  readonly scenarios: number;
  readonly normal: () => number;
  /** Of the recommended candidate. */
  readonly slowdown?: number;
  /** Of all candidates, as on a busier machine. */
  readonly busy?: number;
}

const sample: RunReport = JSON.parse(readFileSync(join(RUNNER, 'test/formats/fixtures/v1/run.json'), 'utf8'));

/** A seeded source of normally distributed numbers. */
export function normals(seed: number): () => number {
  let state = seed;
  const uniform = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state + 1) / (2 ** 32 + 1);
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A run's times all move by 5%, as a machine's load moves them, and each process's by 10% more. */
export function madeUpRun(index: number, { scenarios, normal, slowdown = 1, busy = 1 }: Recipe): RunReport {
  const load = 0.05 * normal() + Math.log(busy);
  const [scenario] = sample.scenarios;
  const measure = (measurement: Measurement, factor: number): Measurement => {
    const samples = Array.from(
      { length: 5 },
      () => factor * measurement.nsPerOp.median * Math.exp(load + 0.1 * normal()),
    );
    const [low, , median, , high] = samples.toSorted((a, b) => a - b);
    return { ...measurement, samples, nsPerOp: { median, low, high } };
  };
  return {
    ...sample,
    createdAt: new Date(Date.UTC(2026, 0, 1, index)).toISOString(),
    environment: {
      ...sample.environment,
      commit: createHash('sha1').update(String(index)).digest('hex'),
      dirty: false,
    },
    scenarios: Array.from({ length: scenarios }, (_, i) => ({
      ...scenario,
      name: `${scenario.name}-${i + 1}`,
      candidates: scenario.candidates.map((candidate) => ({
        ...candidate,
        measurements: candidate.measurements.map((one) =>
          measure(one, candidate.id === scenario.recommendation?.candidate ? slowdown : 1),
        ),
      })),
    })),
  };
}
