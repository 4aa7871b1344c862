// What the subjects build their inputs from.

export const floats = (n, random) => Array.from({ length: n }, random);
export const ints = (n, random) => Array.from({ length: n }, () => Math.floor(random() * 2 ** 30));
export const ascending = (n) => Array.from({ length: n }, (_, i) => 2 * i);
export const pick = (n, random) => Math.floor(random() * n);
export const text = (n, random, letters = 26) =>
  Array.from({ length: n }, () => String.fromCharCode(97 + pick(letters, random))).join('');

export function shuffled(items, random) {
  for (let i = items.length - 1; i > 0; i--) {
    const j = pick(i + 1, random);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

/** `expect` holds the true class, which follows from the algorithm. */
export const subject = (expect, id, setup, run) => ({ id, expect, setup, run });
