import type { KeyPicker } from '../tape/key-picker.js';

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/**
 * The shortest start of a key that at most `most` held keys share, or else the whole key, as someone types until the
 * list is short. Gives the ids of those keys too, ascending.
 */
export function prefixOf({ sorted, space }: KeyPicker, id: number, most: number): { text: string; ids: number[] } {
  const key = space.textOf(id);
  const sharedWith = (other: number): number => (other < 0 ? -1 : sharedLength(key, space.textOf(other)));
  let [lower, upper] = [sorted.floor(id - 1), sorted.ceiling(id)];
  let [withLower, withUpper] = [sharedWith(lower), sharedWith(upper)];
  // Neighbours are taken by how much they share, until one that does not share all of the key is one too many.
  const taken: { id: number; shared: number }[] = [];
  let shared = Math.max(withLower, withUpper);
  for (; shared > 0 && (taken.length < most || shared === key.length); shared = Math.max(withLower, withUpper)) {
    taken.push({ id: withLower > withUpper ? lower : upper, shared });
    if (withLower > withUpper) {
      lower = sorted.floor(lower - 1);
      withLower = sharedWith(lower);
    } else {
      upper = sorted.ceiling(upper + 1);
      withUpper = sharedWith(upper);
    }
  }
  const text = key.slice(0, Math.max(0, shared) + 1);
  if (text !== '') {
    const ids = taken.filter((each) => each.shared >= text.length).map((each) => each.id);
    return { text, ids: ids.sort((a, b) => a - b) };
  }
  // A key file may hold the empty key, with which every key starts.
  const ids: number[] = [];
  for (let each = sorted.ceiling(0); each >= 0; each = sorted.ceiling(each + 1)) ids.push(each);
  return { text, ids };
}
