// Splits a model with a large polyhedron into tokens.
const { CodeFile, ErrorCollector, Lexer } = require('openscad-parser');
const { print, random, times } = require('./shared.cjs');

const points = times(1600, () => `[${times(3, () => `${random(100)}.${random(1000)}`).join(', ')}]`);
const file = new CodeFile('model.scad', `polyhedron(points = [${points.join(', ')}]);\n`);
print(new Lexer(file, new ErrorCollector()).scan().map(({ lexeme, value }) => [lexeme, value]));
