// Lays out a row of boxes of equal width, and then resizes the window many times.
const { Constraint, Expression, Operator, Solver, Strength, Variable } = require('kiwi.js');
const { print, random, times } = require('./shared.cjs');

const solver = new Solver();
const edges = times(100, () => new Variable());
const width = new Variable();
const equal = (...terms) => solver.addConstraint(new Constraint(new Expression(...terms), Operator.Eq));
equal(edges[0]);
for (let i = 1; i < edges.length; i++) equal(edges[i], [-1, edges[i - 1]], [-1, width]);
solver.addEditVariable(edges.at(-1), Strength.strong);
print(
  times(100_000, () => {
    solver.suggestValue(edges.at(-1), 500 + random(1000));
    solver.updateVariables();
    return Math.round(width.value());
  }),
);
