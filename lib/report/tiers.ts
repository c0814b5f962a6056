// The levels of a result as a tree.
import { type Portrait, portray, type Subject } from '../describe/portrait.js';
import { BlockfitError } from '../errors.js';
import type { CheckedLabelling } from '../io/write/labelling.js';

/** One partition that the report shows: a level, or the groups of a grouped fit. */
export interface Tier extends Portrait {
  name: string;
  /** Each block's block on the next tier; 0 on the last. */
  parents: Int32Array;
  /** All blocks, with siblings together and linked ones next to each other. */
  order: number[];
}

function parentsIn(lower: Portrait, upper: Portrait): Int32Array | undefined {
  const parents = Int32Array.from(lower.sizes, (_, block) => upper.blocks[lower.membersOf(block)[0]]);
  return lower.blocks.every((block, node) => parents[block] === upper.blocks[node]) ? parents : undefined;
}

/** The blocks below each parent, largest first. */
export function siblingsOf(parents: ArrayLike<number>): number[][] {
  const siblings: number[][] = [];
  for (let block = 0; block < parents.length; block++) {
    siblings[parents[block]] ??= [];
    siblings[parents[block]].push(block);
  }
  return siblings;
}

/** Among siblings, each is followed by its closest that is still free, or else by the largest. */
function orderOf({ parents, closestTo }: Omit<Tier, 'order'>, parentOrder: readonly number[]): number[] {
  const siblings = siblingsOf(parents);
  const isPlaced = new Uint8Array(parents.length);
  const order: number[] = [];
  for (const parent of parentOrder) {
    for (const first of siblings[parent]) {
      let next: number | undefined = first;
      while (next !== undefined && !isPlaced[next]) {
        isPlaced[next] = 1;
        order.push(next);
        next = closestTo(next).find(({ block }) => !isPlaced[block] && parents[block] === parent)?.block;
      }
    }
  }
  return order;
}

/** From fine to coarse, so that a level's index is its tier's. `own` is the result at its own level. */
export async function tiersOf(subject: Subject, own: CheckedLabelling): Promise<Tier[]> {
  const { levels, groups } = own;
  const tiers: Tier[] = [];
  const stack = (name: string, portrait: Portrait): boolean => {
    const lower = tiers.at(-1);
    if (lower) {
      const parents = parentsIn(lower, portrait);
      if (!parents) return false;
      lower.parents = parents;
    }
    tiers.push({ ...portrait, name, parents: new Int32Array(portrait.sizes.length), order: [] });
    return true;
  };
  for (const [i, level] of levels.entries()) {
    const portrait = await portray(subject, i === own.level ? own : level, i === 0);
    if (!stack(levels.length > 1 ? `Level ${i}` : 'Communities', portrait))
      throw new BlockfitError(
        'INVALID_ARGUMENT',
        `result.levels[${i}] divides a community of the level below it`,
      );
  }
  // Groups that cut across communities are no part of the tree.
  if (groups) stack('Groups', await portray(subject, { labels: groups }));
  for (let i = tiers.length - 1; i >= 0; i--) tiers[i].order = orderOf(tiers[i], tiers[i + 1]?.order ?? [0]);
  return tiers;
}
