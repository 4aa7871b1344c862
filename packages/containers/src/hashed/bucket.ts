/** The values of a key that has had more than one, oldest first. Never shown to users, so never one of their values. */
export class Bucket<V> {
  /** Those before `head` are gone. */
  private items: (V | undefined)[];
  private head = 0;
  /** How many have left from the front. Adding it to an index gives a position that outlasts `shift`. */
  shifted = 0;

  constructor(items: V[]) {
    this.items = items;
  }

  get length(): number {
    return this.items.length - this.head;
  }

  at(index: number): V {
    return this.items[this.head + index] as V;
  }

  setOldest(value: V): void {
    this.items[this.head] = value;
  }

  push(value: V): void {
    this.items.push(value);
  }

  shift(): void {
    this.items[this.head++] = undefined;
    this.shifted++;
    if (2 * this.head < this.items.length) return;
    this.items = this.toArray();
    this.head = 0;
  }

  clear(): void {
    this.items = [];
    this.head = 0;
  }

  clone(): Bucket<V> {
    return Object.assign(new Bucket<V>([]), this, { items: this.items.slice() });
  }

  toArray(): V[] {
    return this.items.slice(this.head) as V[];
  }
}
