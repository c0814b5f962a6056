import { show, showNames } from '../errors.js';
import type { NativeFeature } from '../native/fit-calls.js';
import type { PackedFeature } from './feature-input.js';
import type { FeatureFit, FitResult, MarkingWord } from './types.js';

function markingWords(
  packed: PackedFeature[],
  told: NativeFeature[],
  { levels, labels }: FitResult,
): MarkingWord[][][] {
  return levels.map(({ sizes }, level) => {
    const byLabel = sizes.map((): MarkingWord[] => []);
    for (const [i, { name, kind, vocabulary }] of packed.entries()) {
      const { blocks = [], words = [], inside = [], inAll = [] } = told[i].marks?.[level] ?? {};
      for (const [row, block] of blocks.entries()) {
        byLabel[block].push({
          feature: name,
          kind,
          word: vocabulary[words[row]],
          share: inside[row] / sizes[block],
          elsewhere: (inAll[row] - inside[row]) / (labels.length - sizes[block]),
        });
      }
    }
    return byLabel;
  });
}

/**
 * A hint at the caller's likeliest mistake, for the warning about features that told nothing. It may be
 * empty.
 */
function hintFor(packed: PackedFeature[], { options, labels }: FitResult): string {
  if (options?.features || options?.k === 1) return '';
  const unique = packed.find(
    ({ kind, vocabulary }) => kind === 'category' && 2 * vocabulary.length > labels.length,
  );
  if (unique)
    return ` Most values of ${show(unique.name)} differ; if they are texts, give each as an array of words.`;
  return ' Check that their values are in the order of `graph.ids`.';
}

/** Adds what each feature told to a fit. */
export function addFeatures(result: FitResult, packed: PackedFeature[], told: NativeFeature[]): void {
  const total = told.reduce((sum, { gain }) => sum + gain, 0);
  result.features = packed.map(({ name, kind }, i) => {
    const { gain } = told[i];
    return { name, kind, gain, share: gain && gain / total };
  });
  result.warnings.push(...packed.flatMap(({ warnings }) => warnings));
  result.markingWords = markingWords(packed, told, result);
  if (total > 0) return;
  const names = showNames(packed.map(({ name }) => name));
  result.warnings.push(`The features (${names}) told nothing of the communities.${hintFor(packed, result)}`);
}

/** Of any result. A caller's own field may have the same name, and gives none. */
export function featureRowsOf({ features }: { features?: unknown }): FeatureFit[] {
  const isRow = (row?: FeatureFit): boolean =>
    typeof row?.name === 'string' && typeof row.kind === 'string' && Number.isFinite(row.gain + row.share);
  return Array.isArray(features) ? features.filter(isRow) : [];
}
