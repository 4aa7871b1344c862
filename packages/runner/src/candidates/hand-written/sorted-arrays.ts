class SortedKeys<K> {
  keys: K[] = [];

  rank(key: K): number {
    let low = 0;
    for (let high = this.keys.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  holds(place: number, key: K): boolean {
    return place < this.keys.length && this.keys[place] === key;
  }

  has(key: K): boolean {
    return this.holds(this.rank(key), key);
  }

  floor(key: K): K | undefined {
    const place = this.rank(key);
    if (this.holds(place, key)) return key;
    return place > 0 ? this.keys[place - 1] : undefined;
  }

  ceiling(key: K): K | undefined {
    return this.keys[this.rank(key)];
  }
}

export class SortedSet<K> extends SortedKeys<K> {
  add(key: K): void {
    const place = this.rank(key);
    if (!this.holds(place, key)) this.keys.splice(place, 0, key);
  }

  delete(key: K): boolean {
    const place = this.rank(key);
    if (!this.holds(place, key)) return false;
    this.keys.splice(place, 1);
    return true;
  }

  deleteFirst(): K | undefined {
    return this.keys.shift();
  }

  iterate(visit: (key: K) => void): void {
    for (let i = 0; i < this.keys.length; i++) visit(this.keys[i]);
  }

  range(from: K, to: K, visit: (key: K) => void): void {
    const { keys } = this;
    for (let i = this.rank(from); i < keys.length && keys[i] < to; i++) visit(keys[i]);
  }

  prefix(this: SortedSet<string>, text: string, visit: (key: string) => void): void {
    const { keys } = this;
    for (let i = this.rank(text); i < keys.length && keys[i].startsWith(text); i++) visit(keys[i]);
  }

  union({ keys: theirs }: SortedSet<K>): SortedSet<K> {
    const both = new SortedSet<K>();
    let j = 0;
    for (const key of this.keys) {
      for (; j < theirs.length && theirs[j] <= key; j++) if (theirs[j] < key) both.keys.push(theirs[j]);
      both.keys.push(key);
    }
    while (j < theirs.length) both.keys.push(theirs[j++]);
    return both;
  }

  intersection({ keys: theirs }: SortedSet<K>): SortedSet<K> {
    const both = new SortedSet<K>();
    let j = 0;
    for (const key of this.keys) {
      while (j < theirs.length && theirs[j] < key) j++;
      if (j < theirs.length && theirs[j] === key) both.keys.push(key);
    }
    return both;
  }
}

export class SortedMap<K, V> extends SortedKeys<K> {
  values: V[] = [];

  get(key: K): V | undefined {
    const place = this.rank(key);
    return this.holds(place, key) ? this.values[place] : undefined;
  }

  set(key: K, value: V): void {
    const place = this.rank(key);
    if (this.holds(place, key)) this.values[place] = value;
    else this.insert(place, key, value);
  }

  update(key: K, next: (old: V | undefined) => V): void {
    const place = this.rank(key);
    if (this.holds(place, key)) this.values[place] = next(this.values[place]);
    else this.insert(place, key, next(undefined));
  }

  private insert(place: number, key: K, value: V): void {
    this.keys.splice(place, 0, key);
    this.values.splice(place, 0, value);
  }

  delete(key: K): boolean {
    const place = this.rank(key);
    if (!this.holds(place, key)) return false;
    this.keys.splice(place, 1);
    this.values.splice(place, 1);
    return true;
  }

  deleteFirst(): K | undefined {
    this.values.shift();
    return this.keys.shift();
  }

  iterate(visit: (key: K, value: V) => void): void {
    for (let i = 0; i < this.keys.length; i++) visit(this.keys[i], this.values[i]);
  }

  range(from: K, to: K, visit: (key: K, value: V) => void): void {
    const { keys, values } = this;
    for (let i = this.rank(from); i < keys.length && keys[i] < to; i++) visit(keys[i], values[i]);
  }

  prefix(this: SortedMap<string, V>, text: string, visit: (key: string, value: V) => void): void {
    const { keys, values } = this;
    for (let i = this.rank(text); i < keys.length && keys[i].startsWith(text); i++) visit(keys[i], values[i]);
  }
}
