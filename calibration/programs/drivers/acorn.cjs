// Parses many small modules.
const { parse } = require('acorn');
const { print, random, times, word } = require('./shared.cjs');

const source = () =>
  times(
    40,
    (i) =>
      `export function f${i}(a, b) { const c = [a, ${random(99)}]; return b ? c.map((x) => x + 1) : "${word()}"; }`,
  ).join('\n');
print(times(900, () => parse(source(), { ecmaVersion: 2022, sourceType: 'module' }).body.map(({ end }) => end)));
