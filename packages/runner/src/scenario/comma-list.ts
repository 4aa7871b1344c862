import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';

/** Digits that are joined by commas as thousands are, or as in 1,5k. */
const JOINED = /(?<![\w.])(?:[1-9]\d{0,2}(?:,\d{3})+(?![\w.])|\d,\d[km]\b)/gi;

/**
 * In a list of numbers a comma may also group thousands. Refuses `10,000` and `10, 2,500`, where it probably does,
 * and returns a warning for `20,500`, where it might.
 */
export function checkCommas(list: string, place: string): string[] {
  const warnings: string[] = [];
  const isSpacedElsewhere = /,\s/.test(list);
  for (const [joined] of list.matchAll(JOINED)) {
    const pieces = joined.split(',');
    if (pieces.every((piece) => /^10*$/.test(piece))) continue;
    const single = /\d$/.test(joined) ? pieces.join('') : pieces.join('.');
    if (isSpacedElsewhere || pieces.slice(1).some((piece) => piece.startsWith('0'))) {
      throw new InputError(
        `${place}: ${quote(joined)} is ambiguous: commas separate the items of a list, so it reads as ` +
          `${pieces.join(' and ')}. Write large numbers without commas, such as ${single}, or as 10k or 10_000.`,
      );
    }
    if (pieces.length === 2 && joined === list.trim()) {
      warnings.push(`${place}: ${joined} was read as ${pieces.join(' and ')}. For one number, write ${single}.`);
    }
  }
  return warnings;
}

/** The items of a list that is written on one line, with or without its brackets. */
export function splitList(list: string): string[] {
  return list
    .replace(/^\s*\[|\]\s*$/g, '')
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

/** The numbers of such a list, which spaces may separate too: `10 100 1k`, but not `10 000` or `10 k`. */
export function splitNumbers(list: string): string[] {
  return splitList(list).flatMap((item) => item.split(/\s+(?=[1-9])/));
}
