import { ami, ari, misclassification, nmi, randIndex } from '../../compare.js';
import { BlockfitError, show } from '../../errors.js';
import { counted } from '../../graph/builders.js';
import { NodeFinder } from '../../graph/matching.js';
import { NodeIndex } from '../../graph/node-index.js';
import type { NodeId } from '../../graph/types.js';
import { overlappingNmi } from '../../overlapping-nmi.js';
import { percent } from '../../report/words.js';
import { commonKeys } from '../common-keys.js';
import { releaseSignals } from '../interrupt.js';
import { type Labels, labelsAt, labelsOf, membershipsOf, nodesOf, readDraft } from '../label-source.js';
import { facts, figure } from '../layout.js';
import { memberLists } from '../memberships.js';
import type { Session } from '../session.js';

/** Each file's nodes help to tell how the other is laid out. */
async function readBoth(
  session: Session,
  sources: [string, string],
  take: typeof labelsOf,
): Promise<Labels[]> {
  const drafts = [await readDraft(session, sources[0]), await readDraft(session, sources[1])];
  return drafts.map((draft, i) => take(session, draft, draft.lists ? nodesOf(drafts[1 - i]) : []));
}

/** A file that was misread, or that numbers its nodes in another way, has ids that mean nothing to the other. */
function strangers(ids: readonly NodeId[], others: readonly NodeId[], [source, other]: string[]): string[] {
  const finder = new NodeFinder(others);
  const own = [...new Set(ids)];
  const unknown = own.filter((id) => finder.find(id) === undefined);
  if (2 * unknown.length <= own.length) return [];
  return [
    `Most ids of ${source} (${unknown.length} of ${own.length}, such as ${show(unknown[0])}) are not in ${other}; check that both files name the same nodes and were read as you meant.`,
  ];
}

/** The nodes are those that either file names. */
async function compareOverlapping(session: Session, sources: [string, string]): Promise<void> {
  const files = await readBoth(session, sources, membershipsOf);
  releaseSignals();
  const keys = commonKeys(session, files[0], files[1]);
  const index = new NodeIndex();
  // The second file may spell a node in another way, such as 7.0.
  const finder = new NodeFinder(keys[0]?.values);
  const spelt = (id: NodeId): NodeId => keys[0]?.values[finder.find(id) ?? -1] ?? id;
  const lists = files.map((file, i) => {
    const key = keys[i];
    const own = key && memberLists(file, key, (id) => index.add(i === 0 ? id : spelt(id)));
    if (own?.length) return own;
    throw new BlockfitError('PARSE_ERROR', `${sources[i]} has no ids with labels, which --overlap needs`);
  });
  const [nodeCount, k] = [index.ids.length, lists.map(({ length }) => length)];
  const named = lists.map((own) => new Set(own.flat()).size);
  if (named[0] + named[1] <= nodeCount)
    throw new BlockfitError('PARSE_ERROR', `No node has a label in both ${sources[0]} and ${sources[1]}`);
  const warnings = sources.flatMap((source, i) =>
    named[i] < nodeCount
      ? [
          `${source} has no label for ${counted(nodeCount - named[i], 'node')}, which count as being in no community.`,
        ]
      : [],
  );
  const [idsA, idsB] = keys.map((key) => key?.values ?? []);
  warnings.push(...strangers(idsA, idsB, sources), ...strangers(idsB, idsA, [sources[1], sources[0]]));
  for (const [i, own] of lists.entries()) {
    const repeats = k[i] - new Set(own.map((members) => Int32Array.from(members).sort().join())).size;
    if (repeats > 0)
      warnings.push(
        `${sources[i]} has ${counted(repeats, 'list')} of the same members as an earlier one, which may change the score.`,
      );
  }
  session.warn(warnings);
  const score = overlappingNmi(lists[0], lists[1], { nodeCount });
  await session.answer({ nodeCount, k, overlappingNmi: score, warnings }, [
    facts({
      Nodes: figure(nodeCount),
      Communities: k.map(figure).join(' and '),
      'Overlapping NMI': score.toFixed(4),
    }),
  ]);
}

export async function run(
  session: Session,
  flags: { overlap?: boolean },
  firstSource: string,
  secondSource: string,
): Promise<void> {
  session.begin('reading');
  if (flags.overlap) return compareOverlapping(session, [firstSource, secondSource]);
  const [first, second] = await readBoth(session, [firstSource, secondSource], labelsOf);
  releaseSignals();
  const [keyA, keyB] = commonKeys(session, first, second);
  const ids = (keyA ?? keyB)?.values ?? Array.from(first.values, (_, row) => row);
  const [allA, allB] = [labelsAt(first, keyA, ids, firstSource), labelsAt(second, keyB, ids, secondSource)];
  const [a, b] = [allA, allB].map((labels) => labels.filter((_, i) => allA[i] !== null && allB[i] !== null));
  const nodeCount = a.length;
  if (nodeCount === 0)
    throw new BlockfitError('PARSE_ERROR', `No node has a label in both ${firstSource} and ${secondSource}`);
  if (!keyA || !keyB) session.note('A file has no ids, so rows are matched by position.');
  const leftOut = [first, second].map(({ values }) => values.length - nodeCount);
  const warnings = [firstSource, secondSource].flatMap((source, i) =>
    leftOut[i] > 0 ? [`Left out ${counted(leftOut[i], 'node')} of ${source} without a label in both.`] : [],
  );
  session.warn(warnings);
  const k = [new Set(a).size, new Set(b).size];
  const scores = { nmi: nmi(a, b), ami: ami(a, b), ari: ari(a, b), randIndex: randIndex(a, b) };
  const wrong = misclassification(a, b);
  await session.answer({ nodeCount, k, ...scores, misclassification: wrong, warnings }, [
    facts({
      Nodes: figure(nodeCount),
      Communities: k.map(figure).join(' and '),
      NMI: scores.nmi.toFixed(4),
      AMI: scores.ami.toFixed(4),
      ARI: scores.ari.toFixed(4),
      'Rand index': scores.randIndex.toFixed(4),
      Misclassified: `${counted(Math.round(wrong * nodeCount), 'node')} (${percent(wrong)})`,
    }),
  ]);
}
