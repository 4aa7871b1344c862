import { expect, test } from 'vitest';
import { quote } from '../../src/base/quote.js';
import { didYouMean, matchName } from '../../src/base/suggest.js';

test('a name matches in any letter case and with any separators', () => {
  for (const typed of ['hitRate', 'HIT_RATE', 'hit-rate', ' Hit Rate ']) {
    expect(matchName(typed, ['kind', 'hitRate'])).toBe('hitRate');
  }
  expect(matchName('hitRat', ['hitRate'])).toBeUndefined();
});

test('an exact match wins over an earlier loose one', () => {
  expect(matchName('map', ['Map', 'map'])).toBe('map');
});

test.each([
  ['shfit', 'Did you mean "shift"?'],
  ['pus', 'Did you mean "push"?'],
  ['iter', 'Did you mean "iterate"?'],
  ['banana', 'Choose from: push, shift, iterate.'],
  ['constructor', 'Choose from: push, shift, iterate.'],
])('%j is answered with %j', (typed, sentence) => {
  expect(didYouMean(typed, ['push', 'shift', 'iterate'])).toBe(sentence);
});

test('quoted text is short and cannot drive a terminal', () => {
  expect(quote('a\u001b[2J\nb')).toBe('"a\\u001b[2J\\u000ab"');
  expect(quote('x'.repeat(1000))).toBe(`"${'x'.repeat(60)}..."`);
});
