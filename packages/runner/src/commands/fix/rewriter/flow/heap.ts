// The state of the analysis: what each variable and each thing may hold. It only ever grows, so the analysis ends.
import { IMPLICIT_METHODS, type Path } from '../syntax.js';
import { type Cell, type Fact, type Kind, Thing, thingsIn, UNKNOWN, type Value, type Values } from './values.js';

export class Heap {
  hasGrown = false;
  facts: Fact[] = [];
  readonly things: Thing[] = [];
  private readonly bySite: Map<object, Map<string, Thing>> = new Map();

  add<Item>(set: Set<Item>, items: Iterable<Item>): void {
    const { size } = set;
    for (const item of items) set.add(item);
    this.hasGrown ||= set.size > size;
  }

  /** The thing that a place makes. `role` tells apart several of one kind. */
  make(kind: Kind, site: Path, items: Values = [], role = ''): Thing {
    const made = this.bySite.get(site.node) ?? new Map<string, Thing>();
    this.bySite.set(site.node, made);
    if (!made.has(kind + role)) {
      made.set(kind + role, new Thing(kind, site));
      this.things.push(made.get(kind + role)!);
    }
    const thing = made.get(kind + role)!;
    this.add(thing.items, items);
    return thing;
  }

  note(type: 'foreign' | 'pause' | 'effect' | 'throw', path: Path): void {
    this.facts.push({ type, path });
  }

  escape(values: Iterable<Value>): void {
    for (const thing of thingsIn(values)) this.add(thing.marks, ['escaped']);
  }

  /** Code that we cannot see gets these values, and gives one. */
  foreign(path: Path, values: Values): Values {
    this.escape(values);
    this.note('foreign', path);
    this.note('throw', path);
    return UNKNOWN;
  }

  /** Whoever has a thing has all that is in it, and may put anything there. */
  spreadEscapes(): void {
    for (const thing of this.things.filter(({ marks }) => marks.has('escaped')))
      for (const cell of [thing.items, thing.keys, ...thing.properties.values()]) {
        this.escape(cell);
        if (thing.kind !== 'function') this.add(cell, UNKNOWN);
      }
  }

  property(thing: Thing, key: string): Cell {
    if (!thing.properties.has(key)) thing.properties.set(key, new Set());
    return thing.properties.get(key)!;
  }

  /** The values of all own properties. */
  contents(path: Path, on: Values): Values {
    this.facts.push({ type: 'read', path, on, key: null });
    return on.flatMap((value): Values => {
      if (!(value instanceof Thing)) return value === 'unknown' || value === 'other' ? UNKNOWN : ['string'];
      if (value.kind !== 'object' && value.kind !== 'array') return this.unmodelled(value);
      return [value.items, ...value.properties.values()].flatMap((cell) => [...cell]);
    });
  }

  /** Turning a value into text or a number reads all that is in it. */
  convert(path: Path, values: Values): void {
    const reached = new Set(values);
    for (const value of reached)
      if (value instanceof Thing)
        for (const cell of [value.items, value.keys, ...value.properties.values()])
          for (const each of cell) reached.add(each);
    const on = [...reached].filter((value) => value instanceof Thing || value === 'unknown');
    if (on.length > 0) this.facts.push({ type: 'read', path, on, key: null });
    if (reached.has('other') || on.some((value) => !(value instanceof Thing) || value.kind !== 'date'))
      this.note('throw', path);
  }

  /** `isIndex`: the key is a number. `isThere`: it is within the length that the loop has just tested. */
  read(path: Path, on: Values, key: string | null, isIndex = false, isThere = false): Values {
    this.facts.push({ type: 'read', path, on, key });
    if (on.includes('unknown') || (on.includes('nullish') && !(path.node as { optional?: boolean }).optional))
      this.note('throw', path);
    return on.flatMap((value): Values => {
      if (value === 'nullish') return path.isOptionalMemberExpression() ? ['nullish'] : [];
      if (value === 'name' || value === 'string')
        return key === 'length' ? ['finite'] : isIndex ? ['string', 'nullish'] : UNKNOWN;
      if (!(value instanceof Thing)) return UNKNOWN;
      if (value.kind === 'array' && key === 'length') return ['finite'];
      if ((value.kind === 'map' || value.kind === 'set') && key === 'size') return ['finite'];
      if (value.kind === 'array' && isIndex)
        return isThere && !value.marks.has('shrinks') ? [...value.items] : [...value.items, 'nullish'];
      if (value.kind !== 'object') return this.unmodelled(value);
      if (key === null) return [...this.contents(path, [value]), 'nullish', 'other'];
      const isSure = value.given.has(key) && !value.marks.has('shrinks');
      const missing: Values = isSure ? [] : key in Object.prototype ? ['other'] : ['nullish'];
      return [...this.property(value, key), ...value.items, ...missing];
    });
  }

  write(path: Path, on: Values, key: string | null, values: Values, isIndex = false): void {
    // A new length drops elements, and a new prototype changes any key.
    this.facts.push({ type: 'write', path, on, key: key === 'length' || key === '__proto__' ? null : key });
    this.note('throw', path);
    for (const value of on) {
      if (!(value instanceof Thing)) {
        if (value === 'unknown' || value === 'other') this.escape(values);
      } else if (value.kind === 'object') {
        this.add(key === null ? value.items : this.property(value, key), values);
        if (key === '__proto__' || IMPLICIT_METHODS.includes(key!)) this.escape([value]);
      } else if (value.kind === 'array' && (isIndex || key === 'length')) {
        this.add(value.items, [...values, 'nullish']);
      } else {
        this.add(value.marks, ['odd', 'escaped']);
        this.escape(values);
      }
    }
  }

  /** What `for...of` or a spread gets. */
  iterate(path: Path, on: Values): Values {
    this.facts.push({ type: 'read', path, on, key: null });
    return on.flatMap((value): Values => {
      if (value === 'name' || value === 'string') return ['string'];
      if (value instanceof Thing && (value.kind === 'array' || value.kind === 'set')) return [...value.items];
      if (value instanceof Thing && value.kind === 'map')
        return [this.make('array', path, [...value.keys, ...value.items], 'entry')];
      if (value instanceof Thing || value === 'unknown') return this.foreign(path, [value]);
      this.note('throw', path);
      return [];
    });
  }

  private unmodelled(thing: Thing): Values {
    this.escape([thing]);
    return UNKNOWN;
  }
}
