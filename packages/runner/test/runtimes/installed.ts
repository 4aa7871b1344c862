import { test } from 'vitest';
import { findRuntimes } from '../../dist/engine/runtimes/find.js';

export const OTHERS = ['bun', 'deno', 'chromium', 'firefox'];
export const BROWSERS = ['chromium', 'firefox'];

/** The program, or else the test is skipped with the reason. `.ci/run` installs all, and allows no skip. */
export function need(name, { skip }) {
  try {
    return findRuntimes([name], process.cwd())[0];
  } catch (error) {
    if (process.env.CONTAINER_ADVISOR_ALL_RUNTIMES) throw error;
    process.stderr.write(`Skipped a test on ${name}, which is not installed.\n`);
    return skip(error.message);
  }
}

/** One test for each of these runtimes. */
export function onEach(names, title, body) {
  test.for(names)(`%s ${title}`, (name, context) => body(name, need(name, context)));
}
