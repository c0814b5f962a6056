import { defineConfig } from 'vitest/config';

// This folder's tests, and those of the others that spend their time in the core or the binding.
// `BLOCKFIT_BACKEND=wasm npx vitest run` runs all the rest.
export default defineConfig({
  test: {
    include: [
      'test/wasm/*.test.ts',
      'test/native/{server,queue,extreme-weights}.test.ts',
      'test/fit/{accuracy,bipartite,contract,default,features,guided,mixed-membership,overlapping,tree,update}.test.ts',
      'test/{compare,modularity,select,spectral}.test.ts',
      'test/{check/goodness,covariates/paths,groups/fit-grouped,groups/links,place/place,result/copies}.test.ts',
      'test/{graph/graph,graph/rows,io/edge-list,sample/sbm,timeline/fit-timeline,vectors/knn-graph}.test.ts',
    ],
    env: { BLOCKFIT_BACKEND: 'wasm' },
    allowOnly: false,
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
