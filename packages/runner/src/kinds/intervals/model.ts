import { below } from '../../base/random.js';
import type { Band, Model, ModelSetup } from '../kind.js';
import type { OperationName } from '../kinds.js';
import { type KeyPicker, keyPickerFor } from '../tape/key-picker.js';
import { generatedKeys, KeySpace } from '../tape/key-space.js';
import type { Tape } from '../tape/tape.js';
import { UNVISITED } from '../tape/tape-writer.js';

/** The longest interval, in mean lengths. */
const LONGEST = 8;

/** A life may grow past the size, and every interval needs a start of its own. */
function largestSizeOf({ workload, size }: ModelSetup): number {
  let [held, largest] = [0, size];
  for (const { operations, count } of workload.phases ?? []) {
    const length = count.perElement * size + count.fixed + 1;
    held = Math.max(0, held + Math.ceil(length * ((operations.add ?? 0) - (operations.delete ?? 0))));
    largest = Math.max(largest, held);
  }
  return largest;
}

/**
 * Intervals over ids, of which the picker holds the starts: about every other id is one. A row holds the start, then
 * the index of the end among the extra keys. That index is also the interval's value.
 */
export class IntervalsModel implements Model {
  private readonly picker: KeyPicker;
  private readonly points: KeySpace;
  private readonly meanLength: number;
  /** By start. */
  private readonly ends: Int32Array;
  private readonly values: Int32Array;

  constructor(private readonly setup: ModelSetup) {
    const { workload, size, random } = setup;
    this.picker = keyPickerFor({ ...setup, size: largestSizeOf(setup) }, size);
    this.meanLength = Math.min(workload.rangeLength, size);
    const starts = this.picker.space.limit;
    const limit = starts + LONGEST * this.meanLength + 1;
    this.points = new KeySpace(workload.keys, limit, generatedKeys(workload.keys, limit, below(random, 2 ** 30)));
    this.ends = new Int32Array(starts);
    this.values = new Int32Array(starts);
  }

  get size(): number {
    return this.picker.count;
  }

  keyTable(): Tape['keys'] {
    return this.points.table();
  }

  start(size: number): void {
    this.picker.clear();
    for (let i = 0; i < size; i++) this.setup.writer.writeFill(...this.add());
  }

  step(operation: OperationName, band: Band): boolean {
    const { picker, points } = this;
    const { writer } = this.setup;
    if (operation === 'add') return this.size < band.high && writer.write(...this.add(), 0);
    if (operation === 'delete') {
      if (this.size <= band.low) return false;
      const from = picker.forDelete();
      picker.delete(from);
      return writer.write(points.indexOf(from), this.values[from], 1);
    }
    const from = picker.forLookUp();
    if (operation === 'containing') return writer.write(points.indexOf(from), 0, this.visit(from, from + 1));
    const to = from + this.newLength();
    return writer.write(points.indexOf(from), writer.writeExtra(points.indexOf(to)), this.visit(from, to));
  }

  private add(): [from: number, value: number] {
    const from = this.picker.forInsert();
    this.picker.add(from);
    this.ends[from] = from + this.newLength();
    this.values[from] = this.setup.writer.writeExtra(this.points.indexOf(this.ends[from]));
    return [this.points.indexOf(from), this.values[from]];
  }

  /** Exponential: many are short, and a few are long. */
  private newLength(): number {
    return 1 + Math.floor(this.meanLength * Math.min(LONGEST - 1, -Math.log(1 - this.setup.random())));
  }

  /** Folds the values of the intervals that meet this one, as the replay's visitor does. */
  private visit(from: number, to: number): number {
    const [first, end] = [Math.max(0, from - LONGEST * this.meanLength), Math.min(to, this.ends.length)];
    let sum = UNVISITED;
    for (let start = first; start < end; start++)
      if (this.picker.has(start) && this.ends[start] > from) sum = (sum + this.values[start] + 1) | 0;
    this.setup.writer.work += (end - first) / 8;
    return sum;
  }
}
