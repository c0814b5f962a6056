import { describeChecks } from './compiled.js';

const checkSources = [
  'test/native/dense_evidence.cpp',
  'test/native/feature_laws.cpp',
  'test/native/parallel_kernels.cpp',
  'test/native/laws.cpp',
];
const engineSources = Object.entries({
  core: ['context', 'error', 'labels', 'memory', 'numeric', 'random', 'simd', 'spare_pages', 'thread_pool'],
  graph: ['build', 'graph', 'row_writer', 'subgraph', 'transpose', 'weights'],
  multilevel: ['connectivity', 'part_graph', 'parts'],
  model: [
    'assortative_edges',
    'evidence',
    'free_rates',
    'layered_graph',
    'vector_means',
    'word_counts',
    'words',
  ],
}).flatMap(([folder, names]) => names.map((name) => `native/${folder}/${name}.cpp`));

describeChecks('the numerics of the engine', { checkSources, sources: engineSources });
