import { InputError } from '../base/errors.js';
import { seededRandom } from '../base/random.js';
import type { Band, Model } from './kind.js';
import { KIND_NAMES, KINDS, OPERATIONS, type OperationName } from './kinds.js';
import { dealer } from './tape/dealer.js';
import { operationsOf, periodOf } from './tape/mix.js';
import type { Tape } from './tape/tape.js';
import { TapeWriter } from './tape/tape-writer.js';
import type { Mix, Phase, Workload } from './workload.js';

/** Long enough that the processor cannot learn a tape's branches by heart. */
const MIN_LENGTH = 2 ** 16;
/** Where the operations change the size, small containers are pooled up to this many elements: it fits the L2 cache. */
const POOL_ELEMENTS = 2 ** 14;
/** The rarest share that a tape of bounded length can hold. */
const MIN_SHARE = 2 ** -20;
const ANY_SIZE: Band = { low: 0, high: Infinity };
const MODELS = new Map(await Promise.all(KIND_NAMES.map(async (name) => [name, await KINDS[name].model()] as const)));

/** The most operations that a mix's tape holds. */
function lengthLimit(size: number, period: number, minLength: number): number {
  return Math.max(minLength, period, Math.min(8 * size, Math.max(2 ** 21, size)));
}

function countOf(phase: Phase, size: number): number {
  return Math.max(1, Math.round(phase.count.perElement * size + phase.count.fixed));
}

/**
 * Writes a mix. A container that its weights carry to the edge of the band gives way to one at the opposite edge,
 * which runs back to the size: together they span a factor of two, and so hold one resize, as a long life would.
 */
function writeMix(
  workload: Workload,
  mix: Mix,
  size: number,
  model: Model,
  writer: TapeWriter,
  minLength: number,
): number {
  const names: readonly OperationName[] = OPERATIONS[workload.kind];
  const next = dealer(mix, names);
  const period = periodOf(mix);
  const reach = Math.max(1, Math.floor(size / 3));
  const whole: Band = { low: size - reach, high: size + reach };
  const limit = lengthLimit(size, period, minLength);
  const steadyLength = Math.min(limit, Math.max(minLength, 2 * size));
  const workLimit = 2 ** 21 + 8 * size;
  let band = whole;
  let segmentStart = 0;
  model.start(size);
  for (let dealt = 0; dealt < limit; dealt++) {
    if (dealt > 0 && dealt % period === 0) {
      const isSteady = segmentStart === 0 && Math.abs(model.size - size) <= reach / 16;
      if (writer.work > workLimit || (isSteady && dealt >= steadyLength)) break;
    }
    const name = next();
    writer.code = names.indexOf(name);
    if (model.step(name, band)) continue;
    if (writer.length > segmentStart) {
      const grew = model.size > size;
      const turns = band === whole && (grew || workload.trace === null);
      if (!turns && writer.filled >= POOL_ELEMENTS && dealt >= period) break;
      writer.endSegment();
      segmentStart = writer.length;
      if (turns) band = grew ? { low: whole.low, high: size } : { low: size, high: whole.high };
      else band = whole;
      model.start(turns ? (grew ? whole.low : whole.high) : size);
    }
    model.step(name, ANY_SIZE);
  }
  writer.endSegment();
  return period;
}

/** Writes a mix over the model's stretch of a key file. A short one is repeated, each time on a container of its own. */
function writeStretch(
  workload: Workload,
  mix: Mix,
  size: number,
  model: Model,
  writer: TapeWriter,
  minLength: number,
): number {
  const names: readonly OperationName[] = OPERATIONS[workload.kind];
  const { from, length } = model.stretch!;
  const period = periodOf(mix);
  let next = dealer(mix, names);
  do {
    // Each key meets the same operation as in a replay from the file's start, unless some would then never come up.
    if (length >= period) next = dealer(mix, names);
    for (let skipped = 0; skipped < from; skipped++) next();
    model.start(size);
    for (let left = length; left > 0; left--) {
      const name = next();
      writer.code = names.indexOf(name);
      model.step(name, ANY_SIZE);
    }
    writer.endSegment();
  } while (writer.length < period || (writer.length < minLength / 2 && writer.filled < POOL_ELEMENTS));
  return period;
}

/** Writes whole lives, as many as make a tape long enough. */
function writeLives(
  workload: Workload,
  phases: readonly Phase[],
  size: number,
  model: Model,
  writer: TapeWriter,
  minLength: number,
): number {
  const names: readonly OperationName[] = OPERATIONS[workload.kind];
  let period = 0;
  do {
    model.start(0);
    for (const phase of phases) {
      const next = dealer(phase.operations, names);
      for (let left = countOf(phase, size); left > 0; left--) {
        const name = next();
        writer.code = names.indexOf(name);
        model.step(name, ANY_SIZE);
        if (writer.work > 2 ** 26 + 64 * size) throw new TooMuchWork();
      }
    }
    writer.endSegment();
    period ||= writer.length;
    if (period === 0) {
      throw new InputError(`${workload.name}: the phases have nothing to work on. Start with one that adds elements.`);
    }
  } while (writer.length < minLength / 2 && writer.work < 2 ** 21);
  return period;
}

/** Thrown for phases that even the reference model cannot get through at this size. */
export class TooMuchWork extends Error {}

/**
 * The operations of a workload at one size, with the results that a correct container gives.
 * A tape that is only checked, and not timed, can do with a smaller `minLength`.
 */
export function generateTape(workload: Workload, size: number, seed: number, minLength: number = MIN_LENGTH): Tape {
  const { kind, operations: mix, phases } = workload;
  if (mix !== null && Math.min(...Object.values(mix)) < MIN_SHARE) {
    throw new InputError(
      `${workload.name}: an operation is rarer than 1 in a million. Raise its weight, or use phases.`,
    );
  }
  const operations = operationsOf(workload);
  const writer = new TapeWriter();
  const model = new (MODELS.get(kind)!)({
    workload,
    operations,
    size,
    writer,
    random: seededRandom(seed, size),
    maxOperations:
      phases?.reduce((sum, phase) => sum + countOf(phase, size), 0) ?? lengthLimit(size, periodOf(mix!), minLength),
  });
  const period = phases
    ? writeLives(workload, phases, size, model, writer, minLength)
    : (model.stretch ? writeStretch : writeMix)(workload, mix!, size, model, writer, minLength);
  const sampleStart = phases ? writer.filled : 0;
  if (phases) model.start(size);
  const columns = writer.finish();
  const sampleEnd = phases ? columns.extraStart : columns.fillBounds[1];
  return {
    ...columns,
    slots: model.usesHandles === false ? 0 : columns.slots,
    kind,
    keyType: workload.keys,
    valueType: workload.values,
    ttl: workload.ttl,
    size,
    sample: [columns.length + sampleStart, sampleEnd],
    otherCount: model.otherCount ?? 0,
    keys: model.keyTable?.() ?? new Float64Array(0),
    isLife: phases !== null,
    isReadOnly: phases === null && operations.every((name) => KINDS[kind].operations[name].onlyReads),
    hasFreshStrings: workload.freshKeys,
    isOrdered: workload.requires.includes('sorted') || workload.requires.includes('insertion-order'),
    isSorted: workload.requires.includes('sorted'),
    period: Math.min(period, columns.length),
  };
}
