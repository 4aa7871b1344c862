// The class of a series of step counts. Counts are exact, so a small term that fits closely is real; but they depend
// on the data too, so a dearer class has to fit several times better than a cheaper one.
import { COMPLEXITY_CLASSES, type ComplexityClass } from '../base/vocabulary.js';
import { type Curve, fitCurve } from './curve-fit.js';
import { type Cost, GROWTH, POWER, upper } from './growth.js';

export interface StepGrowth {
  readonly class: ComplexityClass;
  readonly plausible: readonly ComplexityClass[];
  /** The counts that were judged. */
  readonly judged: readonly Cost[];
  /** The count at a size, estimated where there is none. */
  at(size: number): number;
}

/** The term that each class is fitted with, besides a constant and its own. */
const LOWER_TERM: Readonly<Partial<Record<ComplexityClass, ComplexityClass>>> = {
  'O(n log n)': 'O(n)',
  'O(n^2)': 'O(n)',
  'O(n^3)': 'O(n^2)',
};
/** Small sizes take other paths, so only those within this factor of the largest are fitted. */
const SPAN = 300;
/** A count that rises less than this many times is slow to show its shape, and is fitted from `LEAST_SIZE` on. */
const SLOW_RISE = 4;
const LEAST_SIZE = 10;
/** A count that stays level while the size grows this many times has stopped rising. */
const PLATEAU = 16;
/** Below this size a wide tree has too few levels to show its shape. */
const TREE_SIZE = 1000;
/** Fits closer than this are equally exact. */
const EXACT = 1e-6;
/** Scores within this factor of the best cannot be told apart. */
const TIE = 1.3;

interface Fit {
  readonly name: ComplexityClass;
  readonly curve: Curve;
  /** The error, times how much better than a constant the class has to fit. */
  readonly score: number;
}

function fitOf(name: ComplexityClass, counts: readonly Cost[]): Fit {
  const lower = LOWER_TERM[name];
  const names = [...new Set<ComplexityClass>(['O(1)', lower ?? name, name])].slice(1 - counts.length);
  const curve = fitCurve(
    counts,
    names.map((each) => GROWTH[each]),
  );
  const scored = (margin: number): Fit => ({ name, curve, score: (curve.error + EXACT) * margin });
  if (name === 'O(1)') return scored(1);
  const [first, last] = [counts[0], counts[counts.length - 1]];
  const rise = curve.at(last.size) - curve.at(first.size);
  // A cost that has levelled off is probably bounded, however it got there.
  const late = counts.slice(
    Math.max(
      0,
      counts.findLastIndex(({ size }) => size * PLATEAU <= last.size),
    ),
  );
  const lateRise = Math.max(...late.map(({ cost }) => cost)) - late[0].cost;
  if (curve.leading <= 0 || rise < 0.05) return scored(Infinity);
  // The smaller a rise, the more else it could be: a hash table's probes wander by a step or two with its load.
  const forRise = rise < 2 ? 12 : rise < last.cost / 5 ? 5 : name === 'O(log n)' || rise > last.cost / 2 ? 2 : 4;
  const margin = forRise * (lateRise < 0.1 * rise ? 2 : 1);
  if (lower === undefined) return scored(margin);
  const overLower = (size: number): number => GROWTH[name](size) / GROWTH[lower](size);
  const ownShare = (curve.leading * GROWTH[lower](last.size) * (overLower(last.size) - overLower(first.size))) / rise;
  if (ownShare < 0.06) return scored(Infinity);
  // With one count to spare, a close fit may be luck.
  return scored(
    margin * (ownShare > 0.4 ? 1.5 : ownShare > 0.25 ? 3 : 6) * (counts.length - names.length > 1 ? 1 : 1.5),
  );
}

/**
 * The sizes at which a count has jumped, as that of a wide tree does at each new level. A fall is a switch to another
 * way of working, or a count that wanders, so only the sizes after the last one are looked at.
 */
function stairsOf(counts: readonly Cost[]): number[] {
  const all = counts.slice(1).map(({ size, cost }, i) => ({ size, from: counts[i].cost, by: cost - counts[i].cost }));
  const rises = all.slice(all.findLastIndex(({ from, by }) => by < -0.015 * from) + 1);
  // Among counts that are otherwise level, even a step or two is a stair.
  const level = rises.filter(({ by }) => by <= 0.95);
  const noise = Math.max(0, ...level.map(({ by }) => Math.abs(by)));
  const isStair = ({ from, by }: (typeof all)[number]): boolean =>
    by > Math.max(0.95, Math.min(0.075 * from, 4 * noise));
  return rises.filter(isStair).map(({ size }) => size);
}

/**
 * The cheaper class that may lie behind counts which a power of n fits, but not exactly. Any power fits a rise at
 * the last size alone, such as a table's change of layout; and over small sizes a tree's few levels look like a root.
 */
function cheaperThan({ name, curve }: Fit, counts: readonly Cost[]): ComplexityClass | undefined {
  if (POWER[name] === 0 || curve.error < EXACT) return undefined;
  const [first, beforeLast, last] = [counts[0], counts[counts.length - 2], counts[counts.length - 1]];
  if (beforeLast.cost - first.cost < 2) return 'O(1)';
  return last.size < TREE_SIZE && last.cost < SLOW_RISE * first.cost ? 'O(log n)' : undefined;
}

/** Takes three or more counts. */
export function stepGrowthOf(counts: readonly Cost[]): StepGrowth {
  const last = counts[counts.length - 1];
  const [narrow, wide] = [upper(counts, SPAN, 4), upper(counts, last.size / LEAST_SIZE, 4)];
  const judged = last.cost < SLOW_RISE * wide[0].cost ? wide : narrow;
  const fits = COMPLEXITY_CLASSES.map((name) => fitOf(name, judged)).sort((a, b) => a.score - b.score);
  const [{ name, curve, score }] = fits;
  const at = (size: number): number =>
    counts.find((count) => count.size === size)?.cost ??
    (size > last.size ? (last.cost * curve.at(size)) / curve.at(last.size) : Math.max(counts[0].cost, curve.at(size)));
  const growth = (...classes: ComplexityClass[]): StepGrowth => ({ class: classes[0], plausible: classes, judged, at });
  const cheaper = cheaperThan(fits[0], judged);
  if (cheaper === 'O(1)') return last.cost < 1.5 * judged[0].cost ? growth(cheaper) : growth(cheaper, 'O(n)');
  if (cheaper !== undefined) return growth(cheaper, name);
  const stairs = name === 'O(1)' || name === 'O(log n)' ? stairsOf(wide) : [];
  const isClimbing = stairs.some((size) => size * PLATEAU > last.size);
  if (isClimbing && stairs.length > 1) return growth('O(log n)');
  // One late stair may be a tree's first new level, or a switch to another way of working.
  if (isClimbing && name === 'O(1)') return growth(name, 'O(log n)');
  return growth(...fits.filter((fit) => fit.score <= TIE * score).map((fit) => fit.name));
}
