import { buildNotes, counted, type GraphParts } from '../../graph/builders.js';
import type { FileGraph } from '../../native/io-calls.js';
import type { Text } from './text.js';

/** The graph, with notes of all that reading and building did. `hasArcs`: the file says it is directed. */
export function partsOfFile(text: Text, built: FileGraph, hasArcs = false): GraphParts {
  const { graph, cutoff, pairs = 0 } = built;
  const directionsIgnored = built.directionsIgnored || (hasArcs && !graph.directed);
  const notes = [...text.notes, ...buildNotes({ ...built, directionsIgnored })];
  if (cutoff !== undefined) {
    const kept = graph.edgeCount.toLocaleString('en-US');
    notes.push(
      `Kept ${kept} of ${counted(pairs, 'pair')}, those of weight at least ${Number(cutoff.toPrecision(12))}.`,
    );
  }
  return { native: graph, notes };
}

export function noteUnreadWeights(text: Text, count: number): void {
  if (count > 0) text.notes.push(`Ignored ${counted(count, 'weight')} that could not be read as a number.`);
}

/** The ids 1 to `count`. */
export function positions(count: number): () => number[] {
  return () => Array.from({ length: count }, (_, i) => i + 1);
}
