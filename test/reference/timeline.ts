// Belief propagation for labels that are Markov chains, with a dense vector on every edge and the true parameters.
import { range, sum } from '../helpers.js';

const normalised = (values) => values.map((value) => value / sum(values));
const product = (first, second) => first.map((value, a) => value * second[a]);

/** Each node's chance of each community in each slice. It starts from the true labels. */
export function denseChances(slices, { nodes, k, random, redrawn }, sweeps = 8): number[][][] {
  const contrast = 1 + ((1 - random) * k) / random;
  const flat = range(k).map(() => 1 / k);
  const stepped = (chances) => chances.map((chance) => chance * (1 - redrawn) + redrawn / k);
  const inboxes = slices.map(({ source, target, labels }) => {
    const own = range(nodes).map(() => []);
    source.forEach((a, edge) => {
      if (a === target[edge]) return;
      const [toA, toB] = [target[edge], a].map((from) => ({
        factors: range(k).map((label) => (label === labels[from] ? contrast : 1)),
      }));
      own[a].push([toA, toB]);
      own[target[edge]].push([toB, toA]);
    });
    return own;
  });
  const chances = slices.map(() => []);
  for (let step = 0; step < sweeps * nodes; step++) {
    const node = step % nodes;
    const ofEdges = inboxes.map((own) =>
      own[node].reduce((all, [heard]) => product(all, heard.factors), flat),
    );
    const forward = [];
    for (const own of ofEdges) forward.push(normalised(product(stepped(forward.at(-1) ?? flat), own)));
    let backward = flat;
    for (let slice = slices.length - 1; slice >= 0; slice--) {
      const own = normalised(product(forward[slice], backward));
      chances[slice][node] = own;
      for (const [heard, told] of inboxes[slice][node]) {
        const withoutEcho = normalised(own.map((chance, a) => chance / heard.factors[a]));
        told.factors = withoutEcho.map((chance) => 1 + (contrast - 1) * chance);
      }
      backward = stepped(normalised(product(backward, ofEdges[slice])));
    }
  }
  return chances;
}
