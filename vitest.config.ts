import { defineConfig } from 'vitest/config';
import { libraryPlugin } from './build/library-plugin.js';

export default defineConfig({
  plugins: [libraryPlugin()],
  test: {
    include: ['test/**/*.test.ts'],
    // No test may open the user's browser.
    env: { BROWSER: 'none' },
    // Compiled programs recurse on the host's stack, which the product makes large too.
    execArgv: ['--stack-size=7000'],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
