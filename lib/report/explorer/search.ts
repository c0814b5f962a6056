import type { Atlas, Focus } from './atlas.js';

/** Without case and accents. */
const folded = (text: string): string =>
  (/^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();

/** Finds nodes by name or id, and a tier's communities by title: exact nodes first, then communities, then the rest. */
export function searcher(atlas: Atlas): (query: string, tier: number) => Focus[] {
  const { names, ids, tiers } = atlas.data;
  let columns: string[][] | undefined;
  return (query, tier) => {
    columns ??= (ids ? [names, ids] : [names]).map((column) => column.map((name) => folded(String(name))));
    const wanted = folded(query.trim());
    const [exact, starting, holding]: number[][] = [[], [], []];
    for (let node = 0; node < names.length; node++) {
      const text = columns.find((column) => column[node] === wanted)?.[node] ?? columns[0][node];
      const at = text.indexOf(wanted);
      if (at >= 0) (text === wanted ? exact : at === 0 ? starting : holding).push(node);
    }
    const focused = (nodes: number[]): Focus[] =>
      atlas.byDegree(nodes).map((node) => ({ tier, block: atlas.blockOf(node, tier), node }));
    const titled = tiers[tier].communities.flatMap(({ title }, block) =>
      folded(title).includes(wanted) ? [{ tier, block }] : [],
    );
    const [first, later] = exact.length > 0 ? [[], titled] : [titled, []];
    return [focused(exact), first, focused(starting), later, focused(holding)].flat();
  };
}
