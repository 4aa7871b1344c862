// Parses a script, and lists each node's first and last token.
const { parse, recursive } = require('rocambole');
const { print, random, times, word } = require('./shared.cjs');

const script = times(420, (i) => `function f${i}(a, b) {\n  return a * ${random(99)} + g(b, "${word()}");\n}\n`).join(
  '',
);
const spans = [];
recursive(parse(script), ({ type, startToken, endToken }) => {
  spans.push([type, startToken.range[0], endToken.range[1]]);
});
print(spans);
