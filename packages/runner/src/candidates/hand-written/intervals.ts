export interface Interval<V> {
  readonly from: number;
  readonly to: number;
  readonly value: V;
}

export class IntervalList<V> {
  intervals: Interval<V>[] = [];

  add(from: number, to: number, value: V): void {
    this.intervals.push({ from, to, value });
  }

  delete(from: number, to: number, value: V): boolean {
    const { intervals } = this;
    const place = intervals.findIndex((each) => each.from === from && each.to === to && each.value === value);
    if (place < 0) return false;
    intervals[place] = intervals[intervals.length - 1];
    intervals.pop();
    return true;
  }

  containing(point: number, visit: (value: V) => void): void {
    // Both tests always run, since a branch on the first could not be predicted.
    for (const each of this.intervals) if (+(each.from <= point) & +(point < each.to)) visit(each.value);
  }

  overlapping(from: number, to: number, visit: (value: V) => void): void {
    // Both tests always run, since a branch on the first could not be predicted.
    for (const each of this.intervals) if (+(each.from < to) & +(from < each.to)) visit(each.value);
  }
}

export class SortedIntervals<V> {
  // In order of start. None that starts more than `longest` before a point can hold it.
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly values: V[] = [];
  private longest = 0;

  add(from: number, to: number, value: V): void {
    const place = this.rank(from);
    this.starts.splice(place, 0, from);
    this.ends.splice(place, 0, to);
    this.values.splice(place, 0, value);
    this.longest = Math.max(this.longest, to - from);
  }

  delete(from: number, to: number, value: V): boolean {
    const { starts, ends, values } = this;
    for (let i = this.rank(from); i < starts.length && starts[i] === from; i++) {
      if (ends[i] !== to || values[i] !== value) continue;
      for (const column of [starts, ends, values]) column.splice(i, 1);
      return true;
    }
    return false;
  }

  containing(point: number, visit: (value: V) => void): void {
    const { starts, ends, values } = this;
    for (let i = this.rank(point - this.longest); i < starts.length && starts[i] <= point; i++) {
      if (ends[i] > point) visit(values[i]);
    }
  }

  overlapping(from: number, to: number, visit: (value: V) => void): void {
    const { starts, ends, values } = this;
    for (let i = this.rank(from - this.longest); i < starts.length && starts[i] < to; i++) {
      if (ends[i] > from) visit(values[i]);
    }
  }

  private rank(start: number): number {
    let low = 0;
    for (let high = this.starts.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] < start) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
