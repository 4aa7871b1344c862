/** A growable list of int32, off the JavaScript heap. The reference models share no code with the containers. */
export class IntList {
  length = 0;
  items: Int32Array = new Int32Array(64);

  push(value: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
