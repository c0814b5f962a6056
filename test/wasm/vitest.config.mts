import { defineConfig } from 'vitest/config';

// This folder's tests, and those of the others that spend their time in the core or the binding.
// `BLOCKFIT_BACKEND=wasm npx vitest run` runs all the rest.
export default defineConfig({
  test: {
    include: ['test/wasm/*.test.ts'],
    env: { BLOCKFIT_BACKEND: 'wasm' },
    allowOnly: false,
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
