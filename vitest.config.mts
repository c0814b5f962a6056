import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/package/**', 'test/wasm/**'],
    allowOnly: false,
    maxWorkers: '100%',
    // Loading the library anew for each file would take a sixth of the time.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 60_000,
  },
});
