export class RingQueue<T> {
  // Its length is a power of two. A free place holds 0, which keeps an array of numbers compact.
  private items: (T | 0)[] = new Array(16).fill(0);
  private head = 0;
  length = 0;

  push(value: T): void {
    if (this.length === this.items.length) this.grow();
    this.items[(this.head + this.length++) & (this.items.length - 1)] = value;
  }

  unshift(value: T): void {
    if (this.length === this.items.length) this.grow();
    this.head = (this.head - 1) & (this.items.length - 1);
    this.items[this.head] = value;
    this.length++;
  }

  shift(): T | undefined {
    if (this.length === 0) return undefined;
    const value = this.items[this.head];
    this.items[this.head] = 0;
    this.head = (this.head + 1) & (this.items.length - 1);
    this.length--;
    return value as T;
  }

  pop(): T | undefined {
    if (this.length === 0) return undefined;
    const place = (this.head + --this.length) & (this.items.length - 1);
    const value = this.items[place];
    this.items[place] = 0;
    return value as T;
  }

  at(index: number): T {
    return this.items[(this.head + index) & (this.items.length - 1)] as T;
  }

  set(index: number, value: T): void {
    this.items[(this.head + index) & (this.items.length - 1)] = value;
  }

  forEach(visit: (value: T) => void): void {
    for (let i = 0; i < this.length; i++) visit(this.at(i));
  }

  private grow(): void {
    const items = new Array(2 * this.length).fill(0);
    for (let i = 0; i < this.length; i++) items[i] = this.at(i);
    this.items = items;
    this.head = 0;
  }
}
