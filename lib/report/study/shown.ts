// Which scores a reader is shown, and in what order.
import { grouped } from '../../replicate/averages.js';
import type { StudyMean } from '../../replicate/types.js';

/** A name that starts with a dot is the end of a coefficient's. */
const MEANINGS: [name: string, meaning: string, target?: number][] = [
  ['failed', 'The share of runs that ended in an error. The other plots leave those out.'],
  ['nmi', 'Normalised mutual information with the true communities; 1 is perfect.'],
  ['ari', 'The adjusted Rand index; 1 is perfect, and 0 is chance.'],
  ['misclassification', 'The share of nodes in the wrong community.'],
  ['overlappingNmi', 'Agreement with true communities that may overlap; 1 is perfect.'],
  ['groupNmi', 'Agreement with the true groups; 1 is perfect.'],
  ['k', 'The number of communities found.'],
  ['rightK', 'The share of runs that found the true number of communities.'],
  ['.estimate', 'The estimated coefficient.'],
  ['.error', 'The estimate less the truth. Its mean is the bias.', 0],
  [
    '.standardError',
    'The standard error that the fit reports. It should match the deviation of the estimate.',
  ],
  ['.covered', 'The share of 95% intervals that hold the truth.', 0.95],
  ['.selected', 'The share of runs that kept this covariate.'],
  ['seconds', 'The time of one call.'],
];

function rankOf(score: string): number {
  const rank = MEANINGS.findIndex(([name]) => (name[0] === '.' ? score.endsWith(name) : score === name));
  return rank < 0 ? MEANINGS.length : rank;
}

/** Numbers in the library's results that say nothing of how good they are. */
const BOOKKEEPING = ['nextKey', 'level', 'drift', 'directed', 'offset', 'dimension'];

export interface ShownScore {
  score: string;
  means: StudyMean[];
  meaning?: string;
  /** Where a faultless method would be. */
  target?: number;
}

export function shownScores(summary: readonly StudyMean[]): ShownScore[] {
  return [...grouped(summary, ({ score }) => score)]
    .filter(([score, means]) =>
      score === 'failed' ? means.some(({ mean }) => mean > 0) : !BOOKKEEPING.includes(score),
    )
    .sort(([a], [b]) => rankOf(a) - rankOf(b))
    .map(([score, means]) => {
      const [, meaning, target] = MEANINGS[rankOf(score)] ?? [];
      return { score, means, meaning, target };
    });
}
