import { printable, quote } from './quote.js';

const MOST_CHOICES = 30;

/** What is left of a name when letter case, `-`, `_` and spaces are ignored. */
export function foldName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[-_\s]/g, '');
}

/** The known name that `typed` spells: exactly, or else ignoring letter case, `-`, `_` and spaces. */
export function matchName<Name extends string>(typed: string, known: readonly Name[]): Name | undefined {
  const folded = foldName(typed);
  return known.find((name) => name === typed) ?? known.find((name) => foldName(name) === folded);
}

/** Edits that turn one text into the other, where swapping two neighbours is one edit. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      if (swapped) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    older = above;
    above = row;
  }
  return above[to.length];
}

/** The known name that `typed` most likely misspells or abbreviates. */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const folded = foldName(typed);
  let nearest: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(folded.length / 3))) + 1;
  for (const name of known) {
    const other = foldName(name);
    if (Math.abs(other.length - folded.length) >= least) continue;
    const distance = editDistance(folded, other);
    if (distance < least && distance < folded.length) [nearest, least] = [name, distance];
  }
  if (nearest !== undefined || folded.length < 3) return nearest;
  const related = known.filter((name) => {
    const other = foldName(name);
    return other.includes(folded) || (other.length >= 3 && folded.startsWith(other));
  });
  return related.length === 1 ? related[0] : undefined;
}

/** Other words for a name, folded, each with the names that it may stand for, the likeliest first. */
export type Synonyms = Readonly<Record<string, readonly string[]>>;

/** A sentence that suggests the nearest known name, or else lists the choices. */
export function didYouMean(typed: string, known: readonly string[], synonyms: Synonyms = {}): string {
  const folded = foldName(typed);
  const meanings = Object.hasOwn(synonyms, folded) ? synonyms[folded] : [];
  const meant = meanings.find((name) => known.includes(name)) ?? nearestName(typed, known);
  if (meant !== undefined) return `Did you mean ${quote(meant)}?`;
  if (known.length === 0) return 'There is nothing to choose from.';
  const more = known.length > MOST_CHOICES ? ` and ${known.length - MOST_CHOICES} more` : '';
  return `Choose from: ${printable(known.slice(0, MOST_CHOICES).join(', '))}${more}.`;
}
