import { scramble } from '../../base/random.js';
import { type KeyType, TEXT_KEYS } from '../../base/vocabulary.js';
import { traitsOf } from './key-types.js';
import type { Key, Tape } from './tape.js';

/** Seven letters that sort as `value` does, then up to six more, so that lengths vary as those of names do. */
function wordOf(value: number): string {
  const codes: number[] = [];
  for (let unit = 26 ** 6; unit >= 1; unit /= 26) codes.push(97 + (Math.floor((value * 3) / unit) % 26));
  const noise = scramble(value) >>> 0;
  for (let i = 1; i <= noise % 7; i++) codes.push(97 + ((noise >>> (4 * i)) % 26));
  return String.fromCharCode(...codes);
}

const hexOf = (bits: number): string => (bits >>> 0).toString(16).padStart(8, '0');

/** A version 4 UUID whose first eight digits sort as `value` does. */
function uuidOf(value: number): string {
  const [b, c, d] = [1, 2, 3].map((part) => hexOf(scramble(scramble(value) + part)));
  const tail = `${b.slice(0, 4)}-4${b.slice(5)}-${'89ab'[value & 3]}${c.slice(1, 4)}-${c.slice(4)}${d}`;
  return `${hexOf(2 * value + (scramble(value) & 1))}-${tail}`;
}

const SECTIONS = ['api/v2/orders', 'api/v2/users', 'articles', 'assets/images', 'docs', 'products', 'search', 'tags'];

/** Addresses on one site, which share a long start as real ones do. They sort as `value` does. */
function urlOf(value: number): string {
  const noise = scramble(value + 1) >>> 0;
  const query = noise % 4 === 0 ? `?page=${noise % 97}` : '';
  return `https://www.example.com/${SECTIONS[value >>> 28]}/${wordOf(value)}/${noise % 100_000}${query}`;
}

const FIRST_DATE = Date.UTC(2024, 0);

/** Made-up keys for the ids below `limit`. They ascend as their ids do, so models can order ids instead. */
export function generatedKeys(type: KeyType, limit: number, salt: number): (id: number) => Key {
  const gap = Math.floor(2 ** 31 / limit);
  const spread = (id: number): number => id * gap + ((scramble(id + salt) >>> 0) % gap);
  const side = Math.ceil(Math.sqrt(limit));
  switch (type) {
    case 'int':
      return (id) => spread(id) - 2 ** 30;
    case 'dense-int':
      return (id) => id;
    case 'float':
      return (id) => (spread(id) - 2 ** 30 + 0.5) / 1000;
    case 'string':
      return (id) => wordOf(spread(id));
    case 'pair':
      return (id) => [3 * Math.floor(id / side) - side, 3 * (id % side) - side + ((scramble(id + salt) >>> 0) % 3)];
    case 'object':
      return (id) => ({ id });
    case 'uuid':
      return (id) => uuidOf(spread(id));
    case 'url':
      return (id) => urlOf(spread(id));
    case 'bigint':
      return (id) => (1n << 62n) + (BigInt(spread(id)) << 31n) + BigInt(scramble(id + salt) >>> 1);
    case 'date':
      return (id) => new Date(FIRST_DATE + 16 * spread(id) + (scramble(id) & 15));
  }
}

/** Turns the ids that models work with into the keys of a tape, making each key when it is first used. */
export class KeySpace {
  /** Each id's place in `made`, plus 1. */
  private readonly places: Int32Array;
  private readonly digests: Int32Array;
  private readonly digest: (key: Key) => number;
  private readonly made: (number | string)[] = [];
  private readonly texts: Map<string, number> = new Map();
  private count = 0;

  constructor(
    private readonly type: KeyType,
    readonly limit: number,
    private readonly keyOf: (id: number) => Key,
  ) {
    this.places = new Int32Array(limit);
    this.digests = new Int32Array(limit);
    this.digest = traitsOf(type).digest;
  }

  /** The key's index in the tape's `keys`. */
  indexOf(id: number): number {
    if (this.places[id] === 0) {
      const key = this.keyOf(id);
      this.digests[id] = this.digest(key);
      if (typeof key === 'bigint') this.made.push(String(key));
      else if (typeof key !== 'object') this.made.push(key);
      else if (key instanceof Date) this.made.push(key.getTime());
      else if ('id' in key) this.made.push(key.id);
      else this.made.push(key[0], key[1]);
      this.places[id] = ++this.count;
    }
    return this.places[id] - 1;
  }

  /** A string key. */
  textOf(id: number): string {
    return this.made[this.indexOf(id)] as string;
  }

  /** Puts a string that need not be a key into the tape's `keys`, and gives its index there. */
  indexOfText(text: string): number {
    if (!this.texts.has(text)) {
      this.made.push(text);
      this.texts.set(text, this.count++);
    }
    return this.texts.get(text)!;
  }

  /** The digest of a key that has been used. */
  digestOf(id: number): number {
    return this.digests[id];
  }

  table(): Tape['keys'] {
    const isText = TEXT_KEYS.includes(this.type) || this.type === 'bigint';
    return isText ? (this.made as string[]) : Float64Array.from(this.made as number[]);
  }
}
