// Turns the readings of the processes into ratios. No I/O.
import { estimateOf, median } from '#runner/stats/intervals.js';
import type { Reading, Suite, Weight } from './suite.js';

type Estimate = ReturnType<typeof estimateOf>;
export type Verdict = 'won' | 'tied' | 'lost' | 'undecided';

/** Ours against the fastest peer, at one size. `ratio` is the peer's time over ours. */
export interface Cell {
  readonly size: number;
  readonly rounds: number;
  readonly peer: string;
  readonly ns: number;
  readonly peerNs: number;
  readonly ratio: Estimate;
  readonly verdict: Verdict;
}

export interface Row {
  readonly label: string;
  readonly isInMean: boolean;
  readonly cells: readonly Cell[];
}

export interface Results {
  readonly rows: readonly Row[];
  readonly sizes: readonly number[];
  /** For each weighed suite, its contenders at `size` elements, ours first. */
  readonly weights: readonly { size: number; contenders: Weight[] }[];
  /** The machine and the versions. */
  readonly setting: string;
}

/** Closer than this is a tie, as in the advisor. */
const TIE = 1.05;

/** Throws unless every reading of a row at a size has the same checksum. */
export function checkAgreement(readings: readonly Reading[]): void {
  const firsts = new Map<string, Reading>();
  for (const reading of readings) {
    const { suite, row, size, contender, checksum } = reading;
    const place = `${suite}: ${row} at ${size}`;
    if (!firsts.has(place)) firsts.set(place, reading);
    const first = firsts.get(place)!;
    if (!Number.isInteger(checksum) || checksum !== first.checksum) {
      throw new Error(`${place}: ${contender} gave ${checksum} and ${first.contender} gave ${first.checksum}.`);
    }
  }
}

function verdictOf({ value, low, high }: Estimate): Verdict {
  if (low === null || high === null) return 'undecided';
  if (value * TIE < 1 && high < 1) return 'lost';
  if (value > TIE && low > 1) return 'won';
  return low * TIE >= 1 && high <= TIE ? 'tied' : 'undecided';
}

function cellOf(readings: readonly Reading[], [ours, ...others]: string[], size: number): Cell {
  const samplesOf = (name: string): number[] =>
    readings.filter((each) => each.contender === name && each.size === size).map(({ ns }) => ns);
  const peers = others.filter((name) => samplesOf(name).length > 0);
  const peer = peers.reduce((best, name) => (median(samplesOf(name)) < median(samplesOf(best)) ? name : best));
  // The contenders of a round took turns, so each round gives one ratio.
  const own = samplesOf(ours);
  const ratio = estimateOf(samplesOf(peer).map((ns, round) => ns / own[round]));
  const peerNs = median(samplesOf(peer));
  return { size, rounds: own.length, peer, ns: median(own), peerNs, ratio, verdict: verdictOf(ratio) };
}

/** A row for each timed part, with a cell for each size that it was timed at: the fastest peer's time over ours. */
export function rowsOf(suites: readonly Suite[], sizes: readonly number[], readings: readonly Reading[]): Row[] {
  return suites.flatMap((suite) =>
    suite.rows.map((row) => {
      const own = readings.filter((each) => each.suite === suite.name && each.row === row);
      const cells = sizes
        .filter((size) => own.some((each) => each.size === size))
        .map((size) => cellOf(own, Object.keys(suite.contenders), size));
      return { label: `${suite.name}: ${row}`, isInMean: !suite.outsideMean?.includes(row), cells };
    }),
  );
}

export const cellAt = ({ cells }: Row, size: number): Cell | undefined => cells.find((cell) => cell.size === size);

export function geometricMean(cells: readonly Cell[]): number {
  return Math.exp(cells.reduce((sum, { ratio }) => sum + Math.log(ratio.value), 0) / cells.length);
}
