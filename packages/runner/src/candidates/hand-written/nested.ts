export class NestedMap<V> {
  private readonly rows = new Map<number, Map<number, V>>();

  get(x: number, y: number): V | undefined {
    return this.rows.get(x)?.get(y);
  }

  has(x: number, y: number): boolean {
    return this.rows.get(x)?.has(y) ?? false;
  }

  set(x: number, y: number, value: V): void {
    const row = this.rows.get(x);
    if (row === undefined) this.rows.set(x, new Map<number, V>().set(y, value));
    else row.set(y, value);
  }

  delete(x: number, y: number): boolean {
    const row = this.rows.get(x);
    if (!row?.delete(y)) return false;
    if (row.size === 0) this.rows.delete(x);
    return true;
  }

  iterate(visit: (x: number, y: number, value: V) => void): void {
    for (const [x, row] of this.rows) for (const [y, value] of row) visit(x, y, value);
  }
}

export class NestedSet {
  private readonly rows = new Map<number, Set<number>>();

  has(x: number, y: number): boolean {
    return this.rows.get(x)?.has(y) ?? false;
  }

  add(x: number, y: number): void {
    const row = this.rows.get(x);
    if (row === undefined) this.rows.set(x, new Set<number>().add(y));
    else row.add(y);
  }

  delete(x: number, y: number): boolean {
    const row = this.rows.get(x);
    if (!row?.delete(y)) return false;
    if (row.size === 0) this.rows.delete(x);
    return true;
  }

  iterate(visit: (x: number, y: number) => void): void {
    for (const [x, row] of this.rows) for (const y of row) visit(x, y);
  }
}
