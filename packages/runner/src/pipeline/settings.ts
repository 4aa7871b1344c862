import { InputError } from '../model/errors.js';
import { parseDuration } from '../text/quantity.js';
import { quote } from '../text/quote.js';
import type { MeasureOptions } from './measure-scenario.js';
import type { RunOptions } from './options.js';

/** A whole number as a flag or an option gives it. */
export function wholeNumber(value: unknown, flag: string, least: number): number {
  const number = typeof value === 'string' && /^\d+$/.test(value.trim()) ? Number(value) : value;
  if (typeof number === 'number' && Number.isInteger(number) && number >= least && number < 2 ** 32) return number;
  throw new InputError(`${flag}: ${quote(value)} will not do. Give a whole number from ${least} to ${2 ** 32 - 1}.`);
}

/** The options that govern measuring, checked, with their defaults. */
export function settingsOf({ budget = '15s', seed = 1, rounds, onWarning }: RunOptions): MeasureOptions {
  return {
    budgetMs: parseDuration(budget, '--budget'),
    seed: wholeNumber(seed, '--seed', 0),
    maxRounds: rounds === undefined ? Infinity : wholeNumber(rounds, '--rounds', 1),
    warn: onWarning ?? (() => {}),
  };
}
