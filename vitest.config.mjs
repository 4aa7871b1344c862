import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Node 20 and 22 have no `using`.
  oxc: { target: 'es2022' },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    execArgv: ['--expose-gc'],
    // Only a guard against hangs: no test asserts a duration.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
