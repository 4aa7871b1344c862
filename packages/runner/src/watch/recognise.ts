// Decides, from a site's form and from what it was seen to do, whether it is one of the idioms. No time is looked at.
import type { Sighting } from './collect.js';
import type { IdiomName } from './idioms.js';
import { LARGE, type Tally } from './protocol.cjs';

/** Fewer calls on a large collection are a piece of work, and not a habit. */
const LEAST_CALLS = 50;
/** The share of the judged samples that must show a trait. */
const OFTEN = 0.3;
const SOMETIMES = 0.05;

type Trait = 'known' | 'descended' | 'resized' | 'fed' | 'keptMost' | 'keptFew' | 'visits';

function rate(tally: Tally, trait: Trait): number {
  return tally.judged === 0 ? 0 : tally[trait] / tally.judged;
}

/** Whether the site, or the listing that feeds it, often showed one of these traits. */
function often({ tally, parts }: Sighting, ...traits: Trait[]): boolean {
  const tallies = [tally, ...[...parts].map((part) => part.tally)];
  return tallies.some((each) => traits.some((trait) => rate(each, trait) >= OFTEN));
}

/** The tally that holds the sizes: for a key, that of its busiest look-up. */
export function sizesOf({ site, tally, parts }: Sighting): Tally {
  const uses = site.form === 'key' ? [...parts].map((part) => part.tally) : [];
  return uses.toSorted((a, b) => b.large - a.large)[0] ?? tally;
}

/** `neighbours` are the sites of the same function that ran on a large collection of the same name. */
export function idiomOf(sighting: Sighting, neighbours: readonly Sighting[]): IdiomName | null {
  const { site, tally } = sighting;
  if (sizesOf(sighting).large < LEAST_CALLS) return null;
  const beside = (...forms: string[]): boolean => neighbours.some((other) => forms.includes(other.site.form));
  // An index pays only if it serves many look-ups, so the same collection must come back.
  const comesBack = often(sighting, 'known', 'descended');
  const goesFar = rate(tally, 'visits') >= LARGE / 2;
  const changesLittle = often(sighting, 'resized', 'fed');
  switch (site.form) {
    case 'shift':
    case 'unshift':
      return site.form;
    case 'search':
      return comesBack ? 'search' : null;
    case 'find':
      return comesBack && goesFar ? 'find' : null;
    case 'find-place':
      return beside('splice-in') && goesFar ? 'sorted-insert' : null;
    case 'filter':
      if (site.test !== 'equal' && often(sighting, 'keptMost'))
        return often(sighting, 'descended') ? 'filter-out' : null;
      return site.test !== 'unequal' && comesBack && often(sighting, 'keptFew') ? 'group' : null;
    case 'splice-out':
      return !comesBack ? null : beside('search', 'find') ? 'remove-found' : 'splice';
    case 'splice-in':
      return !comesBack ? null : beside('find-place') ? 'sorted-insert' : 'splice';
    case 'sort':
      return comesBack && changesLittle ? 'sort' : null;
    case 'least':
      return comesBack && goesFar && (changesLittle || site.changes) ? 'least' : null;
    case 'copy':
    case 'copy-keyed':
      return often(sighting, 'descended') && (site.changes || rate(tally, 'resized') >= SOMETIMES) ? site.form : null;
    case 'count':
      return comesBack ? 'count' : null;
    case 'oldest-listed':
      return comesBack ? 'oldest-listed' : null;
    case 'oldest':
    case 'touch':
      return comesBack ? site.form : null;
    case 'key':
      return 'key';
    default:
      return null;
  }
}

/** Whether the number of calls keeps pace with the size, so that their cost is its square. */
export function growsQuadratically({ tally }: Sighting, idiom: IdiomName): boolean {
  const { large, sizeMax, sizeSum, sized } = tally;
  if (idiom === 'key' || idiom === 'oldest' || idiom === 'touch' || sizeMax < 100 || large < sizeMax / 2) return false;
  const sweepsThroughSizes = sizeMax > (1.3 * sizeSum) / sized && rate(tally, 'resized') >= SOMETIMES;
  return sweepsThroughSizes || large <= 2 * sizeMax;
}
