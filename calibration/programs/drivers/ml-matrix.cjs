// Multiplies two matrices.
const { Matrix } = require('ml-matrix');
const { print, random, times } = require('./shared.cjs');

const square = () => new Matrix(times(700, () => times(700, () => random(100))));
print(square().mmul(square()).to1DArray());
