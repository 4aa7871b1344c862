// As much of vitest as the library's model-based tests use, for runtimes where vitest does not run.
import { chai, JestChaiExpect } from '@vitest/expect';

chai.use(JestChaiExpect);

const tests = [];
let groups = [];

function withEach(declare) {
  const each = (cases) => (title, body) => {
    for (const [i, given] of cases.entries()) declare(`${title} #${i}`, () => body(...[given].flat()), body);
  };
  return Object.assign(declare, { each });
}

export const { expect } = chai;
export const test = withEach((title, body, source) =>
  tests.push({ name: [...groups, title].join(' > '), body, source }),
);
export const it = test;
export const describe = withEach((title, body) => {
  const outer = groups;
  groups = [...outer, title];
  body();
  groups = outer;
});

/** Runs the property-based tests, and gives how many, with the failures. */
export async function runTests() {
  const chosen = tests.filter(({ body, source = body }) => /\.assert\(/.test(source));
  const failures = [];
  for (const { name, body } of chosen) {
    try {
      await body();
    } catch (error) {
      failures.push(`${name}: ${error} ${error.cause ?? ''}`.slice(0, 600));
    }
  }
  return { count: chosen.length, failures };
}
