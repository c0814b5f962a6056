import type { Atlas, Focus } from './atlas.js';

/** Without case and accents. */
const folded = (text: string): string =>
  (/^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();

/** Such as 3, #3, no. 3 and community 3. */
const NUMBER = /^(?:#|no\.?|community)?\s*(\d+)$/;

/**
 * Finds nodes by name or id, and a tier's communities by number or title: exact nodes first, then communities,
 * then the rest.
 */
export function searcher(atlas: Atlas): (query: string, tier: number) => Focus[] {
  const { names, ids } = atlas.data;
  let columns: string[][] | undefined;
  return (query, tier) => {
    columns ??= (ids ? [names, ids] : [names]).map((column) => column.map((name) => folded(String(name))));
    const wanted = folded(query.trim());
    const [exact, starting, holding]: number[][] = [[], [], []];
    for (let node = 0; node < names.length; node++) {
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
    const [first, later] = exact.length > 0 ? [[], titled] : [titled, []];
    return [focused(exact), numbered ?? [], first, focused(starting), later, focused(holding)].flat();
  };
}
