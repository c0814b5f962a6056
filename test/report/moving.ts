import { Graph, type PreviousFit } from '../../lib/index.js';
import { range } from '../helpers.js';

/** Three cliques. Since the earlier fit, a0 has gone over to the second, and `new` has taken the place of c7. */
export function moving(): { later: Graph; previous: PreviousFit } {
  const [a, b, c] = ['a', 'b', 'c'].map((letter) => range(8).map((i) => letter + i));
  const cliques = [a.slice(1), [...b, 'a0'], [...c.slice(0, 7), 'new']];
  const edges = cliques.flatMap((own) => own.flatMap((id, i) => own.slice(0, i).map((other) => [id, other])));
  return {
    later: Graph.fromEdges(edges),
    previous: {
      ids: [...a, ...b, ...c],
      labels: range(24).map((i) => i >> 3),
      names: ['Ants', 'Bees', 'Cats'],
    },
  };
}
