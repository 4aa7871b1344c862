// Turns the readings of the processes into ratios. No I/O.
import { estimateOf, median } from '../packages/runner/dist/analysis/intervals.js';

/** The size at which the targets apply. */
export const TARGET_SIZE = 100_000;

/** Closer than this is a tie, as in the advisor. */
const TIE = 1.05;

/** Throws unless every reading of a row at a size has the same checksum. */
export function checkAgreement(readings) {
  const firsts = new Map();
  for (const reading of readings) {
    const { suite, row, size, contender, checksum } = reading;
    const place = `${suite}: ${row} at ${size}`;
    if (!firsts.has(place)) firsts.set(place, reading);
    const first = firsts.get(place);
    if (!Number.isInteger(checksum) || checksum !== first.checksum) {
      throw new Error(`${place}: ${contender} gave ${checksum} and ${first.contender} gave ${first.checksum}.`);
    }
  }
}

function verdictOf({ value, low, high }) {
  if (value * TIE < 1 && (high ?? value) < 1) return 'lost';
  return value > TIE && (low ?? value) > 1 ? 'won' : 'tied';
}

function cellOf(readings, [ours, ...peers], size) {
  const samplesOf = (name) =>
    readings.filter((each) => each.contender === name && each.size === size).map(({ ns }) => ns);
  const peer = peers.reduce((best, name) => (median(samplesOf(name)) < median(samplesOf(best)) ? name : best));
  // The contenders of a round took turns, so each round gives one ratio.
  const own = samplesOf(ours);
  const ratio = estimateOf(samplesOf(peer).map((ns, round) => ns / own[round]));
  return { size, peer, ns: median(own), peerNs: median(samplesOf(peer)), ratio, verdict: verdictOf(ratio) };
}

/** A row for each timed part, with a cell for each size: the fastest peer's time over ours. */
export function rowsOf(suites, sizes, readings) {
  return suites.flatMap((suite) =>
    Object.entries(suite.rows).map(([row, target]) => {
      const own = readings.filter((each) => each.suite === suite.name && each.row === row);
      const cells = sizes.map((size) => cellOf(own, Object.keys(suite.contenders), size));
      return { label: `${suite.name}: ${row}`, target, cells };
    }),
  );
}

export function geometricMean(cells) {
  return Math.exp(cells.reduce((sum, { ratio }) => sum + Math.log(ratio.value), 0) / cells.length);
}
