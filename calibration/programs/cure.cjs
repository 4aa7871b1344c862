// Preloaded for a cured run. CURE names a file and the lines to replace in it as it loads; nothing on disk changes.
const Module = require('node:module');

const { file, patch, library } = JSON.parse(process.env.CURE);
globalThis.cure = require(library);
const compile = Module.prototype._compile;
Module.prototype._compile = function (code, path, ...rest) {
  const lines = code.split('\n');
  for (const [range, text] of path === file ? Object.entries(patch) : []) {
    const [from, to = from] = range.split('-').map(Number);
    lines.fill('', from - 1, to)[from - 1] = text;
  }
  return compile.call(this, lines.join('\n'), path, ...rest);
};
