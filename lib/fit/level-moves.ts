// Who moved on each level of an update. There communities go by their keys, as their numbers do not last.
import type { NodeId } from '../graph/types.js';
import type { MatchedFit } from './previous.js';
import type { Level } from './types.js';

/** Adds `moved` and `movedFrom` to the changes of each level on which a community is new or has other members. */
export function addLevelMoves(
  levels: readonly Level[],
  { args: { keyed, positions }, ids }: MatchedFit,
): void {
  for (const { labels, keys, changes } of levels) {
    if (!changes || changes.born.length + changes.changed.length === 0) continue;
    // A level continues the earlier one whose keys it carries. One that was added has none of them.
    const present = new Set(keys);
    const earlier = keyed.levels.find((level) => level.keys.some((key) => key >= 0 && present.has(key)));
    if (!earlier) continue;
    const [moved, movedFrom]: [NodeId[], number[]] = [[], []];
    for (let node = 0; node < labels.length; node++) {
      if (positions[node] < 0) continue;
      const key = earlier.keys[earlier.labels[positions[node]]];
      if (key === keys[labels[node]]) continue;
      moved.push(ids[node]);
      movedFrom.push(key);
    }
    Object.assign(changes, { moved, movedFrom });
  }
}
