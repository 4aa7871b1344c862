import { distinctKeys, listOf, lookUps, MASK, PICKS, picksBelow, whole } from './data.mjs';
import { inFillingOrder, setMaker } from './keyed.mjs';

async function filled(id, held, options) {
  const set = (await setMaker(id, held.length, options))?.();
  for (const key of inFillingOrder(id, held)) set?.add(key);
  return set;
}

export async function member(id, n, options) {
  const keys = distinctKeys(options.keys, 2 * n);
  const wanted = lookUps(keys, n);
  const held = keys.slice(0, n);
  const set = await filled(id, held, options);
  const has = set ? (key) => set.has(key) : (key) => held.includes(key);
  return (from, to) => {
    let found = 0;
    for (let i = from; i < to; i++) if (has(wanted[i & MASK])) found++;
    return found;
  };
}

export async function intersect(id, n, options) {
  const keys = distinctKeys(options.keys, 2 * n);
  const [a, b] = await Promise.all([0, n / 2].map((start) => filled(id, keys.slice(start, start + n), options)));
  const byLoop = () => {
    const both = new Set();
    for (const key of a) if (b.has(key)) both.add(key);
    return both;
  };
  const both = a?.intersection ? () => a.intersection(b) : id === 'Set' ? byLoop : undefined;
  const step = (from, to) => {
    let found = 0;
    for (let i = from; i < to; i++) if (both().has(keys[i % n])) found++;
    return found;
  };
  return both && step;
}

/** Lists the few words that start with a text. */
export async function complete(id, n, options) {
  const words = distinctKeys('string', n);
  const set = await filled(id, words, options);
  const length = Math.ceil(Math.log(n / 10) / Math.log(26));
  const typed = listOf(PICKS, () => words[whole(n)].slice(0, length));
  let sum = 0;
  const show = (word) => {
    sum ^= word.length;
  };
  const list =
    id === 'Array:sorted'
      ? (text) => set.prefix(text, show)
      : set?.prefix
        ? (text) => {
            for (const word of set.prefix(text)) show(word);
          }
        : (text) => {
            for (const word of set?.keys() ?? words) if (word.startsWith(text)) show(word);
          };
  return (from, to) => {
    for (let i = from; i < to; i++) list(typed[i & MASK]);
    return sum;
  };
}

/** A score is replaced, its place is asked for, and so is the score at another place. */
export async function standings(id, n, options) {
  const scores = distinctKeys(options.keys, 2 * n);
  const set = await filled(id, scores.slice(0, n), options);
  const picks = picksBelow(n);
  const at = id === 'Array:sorted' ? (index) => set.keys[index] : (index) => set.at(index);
  const step = (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) {
      const out = picks[i & MASK];
      const into = n + picks[(i + 7) & MASK];
      const gone = scores[out];
      set.add(scores[into]);
      set.delete(gone);
      scores[out] = scores[into];
      scores[into] = gone;
      sum ^= set.rank(scores[picks[(i + 99) & MASK]]) ^ at(picks[(i + 555) & MASK]);
    }
    return sum;
  };
  return set?.rank && step;
}
