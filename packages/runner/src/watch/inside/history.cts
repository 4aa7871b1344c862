// Tells whether a pass meets the elements that earlier passes of its site met. It keeps hashes of a few of them.
import { firstEntries, hashAt, hashOf, holderOf, mix, signatureOf, sizeOf } from './elements.cjs';

const SLOTS = 2048;
const FIELDS = 3;
/** The share of the hashes that must have been met before. A list that has moved up by one keeps about half. */
const MUCH = 0.4;

export interface Likeness {
  readonly isRepeated: boolean;
  /** Whether it was the very last pass that met them. */
  readonly isSteady: boolean;
  readonly isKnown: boolean;
  readonly isUnchanged: boolean;
  /** The collection's size when they were last met. */
  readonly earlierSize: number;
}

/** Counted from each end, so that a collection which changes at one keeps the hashes of the other. */
function endsOf(list: unknown, size: number, isFlat: boolean): number[][] {
  const deep = 2 ** Math.floor(Math.log2(size / 2));
  // Unrelated texts often start and end alike.
  const offsets = isFlat ? [deep >> 1, deep - (deep >> 2), deep] : [0, 1, 2, deep, deep + 1];
  const last = Math.max(0, size - (isFlat ? 16 : 3));
  return [
    offsets.map((offset) => mix(hashAt(list, offset), isFlat ? offset : 0)),
    offsets.map((offset) => mix(hashAt(list, Math.max(0, last - offset)), isFlat ? ~offset : 0)),
  ];
}

/** Notes the hash, and says whether it was there. */
function isMetAgain(hashes: Int32Array, hash: number): boolean {
  const slot = (hash >>> 8) % hashes.length;
  const wasThere = hashes[slot] === hash;
  hashes[slot] = hash;
  return wasThere;
}

export class History {
  /** In each slot: a hash, the number of the pass that last met it, and the collection's size then. */
  private readonly slots: Int32Array = new Int32Array(SLOTS * FIELDS);
  /** Kept apart, since an element in the same slot would push them out at every pass. */
  private readonly identities: Int32Array = new Int32Array(SLOTS / 2);
  private readonly signatures: Int32Array = new Int32Array(SLOTS / 2);
  private pass = 0;

  /** For a pass over most of a collection. */
  ofCollection(collection: unknown, size: number): Likeness {
    const holder = holderOf(collection);
    const identity = hashOf(collection);
    if (holder === 'map' || holder === 'object') {
      const contents = holder === 'map' ? [firstEntries(collection as object, 6).map(([key]) => hashOf(key))] : [];
      return this.meet([[identity], ...contents], size, identity, mix(signatureOf(collection, 8), size));
    }
    const ends = endsOf(collection, Math.max(2, sizeOf(collection)), holder === 'text' || holder === 'bytes');
    return this.meet(ends, size, identity, signatureOf(collection, 16));
  }

  /** For a pass of which only some elements are known. */
  ofElements(hashes: number[], size: number): Likeness {
    return this.meet([hashes], size, hashes[0] ?? 0, hashes.reduce(mix, size));
  }

  private meet(groups: number[][], size: number, identity: number, signature: number): Likeness {
    const { slots } = this;
    const slotOf = (hash: number): number => ((hash >>> 8) % SLOTS) * FIELDS;
    const has = (hash: number): boolean => slots[slotOf(hash)] === hash;
    const likeness = {
      isRepeated: false,
      isSteady: false,
      isKnown: isMetAgain(this.identities, mix(identity, 1)),
      isUnchanged: isMetAgain(this.signatures, mix(signature, 2)),
      earlierSize: size,
    };
    let latest = -1;
    for (const hashes of groups) {
      const met = hashes.filter(has).map(slotOf);
      if (met.length === 0 || met.length < MUCH * hashes.length) continue;
      likeness.isRepeated = true;
      likeness.isSteady ||= met.filter((slot) => slots[slot + 1] === this.pass).length >= MUCH * hashes.length;
      for (const slot of met)
        if (slots[slot + 1] > latest) [latest, likeness.earlierSize] = [slots[slot + 1], slots[slot + 2]];
    }
    this.pass++;
    for (const hash of groups.flat()) {
      const slot = slotOf(hash);
      slots[slot] = hash;
      slots[slot + 1] = this.pass;
      slots[slot + 2] = size;
    }
    return likeness;
  }
}
