import type { Atlas, Focus } from './atlas.js';

/** Without case and accents. */
const folded = (text: string): string =>
  (/^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();

/** Such as 3, #3, no. 3 and community 3. */
const NUMBER = /^(?:#|no\.?|community)?\s*(\d+)$/;

export interface Matches {
  found: Focus[];
  /** The ids of nodes that an update removed, the shortest and so the closest first. */
  removed: string[];
}

/**
 * Finds nodes by name or id, and a tier's communities by number or title: the node that is called just as typed,
 * those that differ only in case or accents, then communities, then the rest.
 */
export function searcher(atlas: Atlas): (query: string, tier: number) => Matches {
  const { names, ids, changes } = atlas.data;
  const removed = (changes?.removed.items ?? []).map(String).sort((a, b) => a.length - b.length);
  let columns: string[][] | undefined;
  return (query, tier) => {
    columns ??= (ids ? [names, ids] : [names]).map((column) => column.map((name) => folded(String(name))));
    const wanted = folded(query.trim());
    const [exact, starting, holding]: number[][] = [[], [], []];
    const called = atlas.nodeCalled(query) ?? atlas.nodeCalled(query.trim());
    for (let node = 0; node < names.length; node++) {
      if (node === called) continue;
      if (columns.some((column) => column[node] === wanted)) exact.push(node);
      else if (columns.some((column) => column[node].startsWith(wanted))) starting.push(node);
      else if (columns.some((column) => column[node].includes(wanted))) holding.push(node);
    }
    const focused = (nodes: number[]): Focus[] =>
      atlas.byDegree(nodes).map((node) => atlas.focusOnNode(tier, node));
    const numbered = atlas.focusOnLabel(tier, Number(NUMBER.exec(wanted)?.[1]));
    const titled = atlas
      .rankedOn(tier)
      .filter(
        (focus) => focus !== numbered && folded(atlas.communityIn(focus)?.title ?? '').includes(wanted),
      );
    const best = focused(called === undefined ? [] : [called]).concat(focused(exact));
    const [first, later] = best.length > 0 ? [[], titled] : [titled, []];
    return {
      found: [best, numbered ?? [], first, focused(starting), later, focused(holding)].flat(),
      removed: removed.filter((id) => folded(id).includes(wanted)),
    };
  };
}
