import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Node 20 and 22 have no `using`.
  oxc: { target: 'es2022' },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // A compiler on another thread holds on to objects, so what a collection frees would depend on timing.
    execArgv: ['--expose-gc', '--no-concurrent-recompilation'],
    // Only a guard against hangs: no test asserts a duration.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
