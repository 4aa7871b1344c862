import { InputError } from '../base/errors.js';
import { parseDuration } from '../base/quantity.js';
import { quote } from '../base/quote.js';
import type { RunOptions } from './options.js';

export interface Settings {
  readonly seed: number;
  readonly budgetMs: number;
  readonly maxRounds: number;
  readonly warn: (message: string) => void;
}

/** A whole number as a flag or an option gives it. */
export function wholeNumber(value: unknown, flag: string, least: number): number {
  const number = typeof value === 'string' && /^\d+$/.test(value.trim()) ? Number(value) : value;
  if (typeof number === 'number' && Number.isInteger(number) && number >= least && number < 2 ** 32) return number;
  throw new InputError(`${flag}: ${quote(value)} will not do. Give a whole number from ${least} to ${2 ** 32 - 1}.`);
}

/** The options that govern measuring, checked, with their defaults. */
export function settingsOf({ budget = '15s', seed = 1, rounds, onWarning }: RunOptions): Settings {
  return {
    budgetMs: parseDuration(budget, '--budget'),
    seed: wholeNumber(seed, '--seed', 0),
    maxRounds: rounds === undefined ? Infinity : wholeNumber(rounds, '--rounds', 1),
    warn: onWarning ?? (() => {}),
  };
}
