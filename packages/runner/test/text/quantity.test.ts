import { describe, expect, test } from 'vitest';
import { parseCount, parseDuration, parseShare, parseThreshold } from '../../src/base/quantity.js';
import { refusal } from '../scenario/folder.js';

describe('parseCount', () => {
  test.each([
    10_000,
    '10000',
    '10k',
    '10 K',
    '10_000',
    '1e4',
    '1E+4',
    '10,000',
    '10\u202f000',
    "10'000",
    '0.01M',
    '10^4',
  ])('reads %j as ten thousand', (typed) => expect(parseCount(typed, 'x')).toBe(10_000));
  test.each([
    ['1.1k', 1100],
    ['1,5k', 1500],
    ['1.024k', 1024],
    ['1.000.000', 1e6],
    ['1,00,000', 1e5],
    ['0', 0],
  ])('reads %j as exactly %i', (typed, count) => expect(parseCount(typed, 'x')).toBe(count));
  test.each([
    ['1.000', 'may group thousands (1000) or start decimals (1)'],
    ['1,500k', 'ambiguous'],
    ['1.5', 'not a whole number'],
    ['10,00', 'ambiguous'],
    ['-1', 'negative'],
    ['1e30', 'too large'],
    ...['', 'ten', '10kb', '0x10', '1,2,3', Number.NaN, Number.POSITIVE_INFINITY, null, true].map((v) => [
      v,
      'not a count',
    ]),
  ])('refuses %j: %s', (typed, cause) => {
    const message = refusal(() => parseCount(typed, '--size'));
    expect(message).toMatch(/^--size: /);
    expect(message).toContain(cause);
  });
});

describe('parseShare', () => {
  test.each([0.9, '0.9', '.9', '0,9', '0,900', '90%', '90 %', '90,0%'])('reads %j as 0.9', (typed) =>
    expect(parseShare(typed, 'x')).toBe(0.9),
  );
  test('takes both ends', () => expect(['0', '100%', 1].map((end) => parseShare(end, 'x'))).toEqual([0, 1, 1]));
  test('suggests the percent sign', () => expect(refusal(() => parseShare(90, 'x'))).toContain('Did you mean 90%?'));
  test.each(['101%', '-0.1', 'most'])('refuses %j', (typed) => {
    expect(refusal(() => parseShare(typed, 'x'))).toContain('0.9 or 90%');
  });
});

describe('parseThreshold', () => {
  test('reads fractions and percentages', () => {
    expect(['10%', 0.1, '2,5%', '150%', '0'].map((v) => parseThreshold(v, 'x'))).toEqual([0.1, 0.1, 0.025, 1.5, 0]);
  });
  test('refuses a bare 10, and says why', () => {
    expect(refusal(() => parseThreshold('10', 'x'))).toContain('may mean 10% or 1000%');
  });
});

describe('parseDuration', () => {
  test.each([
    ['15s', 15_000],
    [15, 15_000],
    ['500ms', 500],
    ['2m', 120_000],
    ['2 Minutes', 120_000],
    ['1m30s', 90_000],
    ['1,5s', 1500],
    ['1.1s', 1100],
    ['1,500ms', 1500],
  ])('reads %j as %i ms', (typed, ms) => expect(parseDuration(typed, 'x')).toBe(ms));
  test.each([
    ['0s', 'leaves no time'],
    ['-1s', 'leaves no time'],
    ['1,500s', 'ambiguous'],
    ['1m30', 'not a duration'],
    ['soon', 'not a duration'],
  ])('refuses %j: %s', (typed, cause) => expect(refusal(() => parseDuration(typed, 'x'))).toContain(cause));
});
