/** Counts the members below an id, and finds the member at an index: a Fenwick tree over the ids below a limit. */
export class Ranks {
  /** `counts[i]` covers the `i & -i` ids that end at `i - 1`. */
  private readonly counts: Int32Array;

  constructor(limit: number) {
    this.counts = new Int32Array(limit + 1);
  }

  change(id: number, by: 1 | -1): void {
    for (let i = id + 1; i < this.counts.length; i += i & -i) this.counts[i] += by;
  }

  rankOf(id: number): number {
    let rank = 0;
    for (let i = id; i > 0; i -= i & -i) rank += this.counts[i];
    return rank;
  }

  at(index: number): number {
    let id = 0;
    for (let step = 2 ** 30, left = index; step > 0; step >>= 1) {
      if (id + step >= this.counts.length || this.counts[id + step] > left) continue;
      id += step;
      left -= this.counts[id];
    }
    return id;
  }
}
