import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Compiled programs recurse on the host's stack, which the product makes large too.
    execArgv: ['--stack-size=7000'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
