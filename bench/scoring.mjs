// What the benchmarks share: the peers' labels, and the figures and rows of their tables.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { withEdgeFile } from './graphs.mjs';

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {<T>(call: () => Promise<T>) => Promise<[T, number]>} */
export async function timed(call) {
  const start = performance.now();
  return [await call(), (performance.now() - start) / 1000];
}

/** @type {(cells: (string | number)[]) => void} */
export const printRow = (cells) =>
  console.log(
    `| ${cells.map((cell) => (typeof cell === 'string' ? cell : Number.isNaN(cell) ? '' : cell.toFixed(3))).join(' | ')} |`,
  );

/** The labels of one run of each of these peers in peers.py. `files` are further inputs, by name.
 * @type {(graph: import('../dist/index.js').Graph, names: string[], k?: number, files?: Record<string, ArrayBufferView>) => Promise<Int32Array[]>} */
export async function peerLabels(graph, names, k = 0, files = {}) {
  const script = fileURLToPath(new URL('peers.py', import.meta.url));
  const found = [];
  await withEdgeFile(graph, (folder) => {
    for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
    for (const name of names) {
      execFileSync(process.env.PYTHON ?? '/usr/bin/python3', [
        script,
        name,
        folder,
        `${graph.nodeCount}`,
        `${k}`,
      ]);
      found.push(new Int32Array(Uint8Array.from(readFileSync(`${folder}/labels`)).buffer));
    }
  });
  return found;
}
