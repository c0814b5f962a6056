// What the alluvial diagram shows: the sizes of the largest communities in some slices, and the moves between them.
import type { Chronicle, LastingCommunity } from '../../describe/timeline/chronicle.js';
import type { Stay } from '../../describe/timeline/stays.js';

/** On a phone, a column is then five pixels wide. */
const MAX_COLUMNS = 64;
/** More would not fit on a laptop's screen. */
const MAX_BANDS = 24;
/** More would be a haze. */
const MAX_RIBBONS = 400;

export interface Band {
  community: LastingCommunity;
  /** For each column. */
  sizes: number[];
}

/** Nodes that are in `from` in the column before `column`, and in `to` in that one. */
export interface Ribbon {
  column: number;
  from: Band;
  to: Band;
  count: number;
}

export interface Streams {
  /** The slice that each column shows. */
  columns: number[];
  /** The first column at or after a slice. */
  columnOf(slice: number): number;
  /** From top to bottom. */
  bands: Band[];
  /** The largest first. */
  ribbons: Ribbon[];
  ribbonsLeftOut: number;
}

/** Joins chains of bands end to end, the most strongly tied first, so that wide ribbons cross few bands. */
function ordered(bands: Band[], ribbons: readonly Ribbon[]): Band[] {
  const ties = new Map<string, { ends: Band[]; weight: number }>();
  for (const { from, to, count } of ribbons) {
    const key = [from.community.rank, to.community.rank].sort().join();
    // Squares let one split outweigh a long trickle.
    ties.set(key, { ends: [from, to], weight: (ties.get(key)?.weight ?? 0) + count ** 2 });
  }
  const strongest = [...ties.values()].sort((a, b) => b.weight - a.weight);
  const costOf = (chain: Band[]): number =>
    strongest.reduce((sum, { ends, weight }) => {
      const [a, b] = ends.map((band) => chain.indexOf(band));
      return a < 0 || b < 0 ? sum : sum + weight * Math.abs(a - b);
    }, 0);
  const chains = bands.map((band) => [band]);
  for (const { ends } of strongest) {
    const [i, j] = ends
      .map((band) => chains.findIndex((chain) => chain.includes(band)))
      .sort((a, b) => a - b);
    if (i === j) continue;
    const [upper, [lower]] = [chains[i], chains.splice(j, 1)];
    const joins = [lower, lower.toReversed()].flatMap((own) => [upper.concat(own), own.concat(upper)]);
    chains[i] = joins.reduce((best, chain) => (costOf(chain) < costOf(best) ? chain : best));
  }
  return chains.flat();
}

export function streamsOf({ when, stays, communities }: Chronicle): Streams {
  const count = Math.min(MAX_COLUMNS, when.length);
  const step = count > 1 ? (when.length - 1) / (count - 1) : 1;
  const columns = Array.from({ length: count }, (_, column) => Math.round(column * step));
  const nextColumns = when.map((_, slice) => columns.findIndex((shown) => shown >= slice));
  const columnOf = (slice: number): number => nextColumns[slice] ?? count;
  const drawn = communities
    .filter(({ spells }) => spells.some(({ first, last }) => columnOf(first) < columnOf(last + 1)))
    .slice(0, MAX_BANDS);
  const bands = new Map(
    drawn.map((community): [number, Band] => [community.label, { community, sizes: columns.map(() => 0) }]),
  );
  const moves = new Map<string, Ribbon>();
  const latest: (Stay | undefined)[] = [];
  for (const stay of stays) {
    const [column, end, to] = [columnOf(stay.first), columnOf(stay.last + 1), bands.get(stay.community)];
    if (!to || column === end) continue;
    for (let at = column; at < end; at++) to.sizes[at]++;
    const before = latest[stay.node];
    latest[stay.node] = stay;
    if (!before || before.community === stay.community || columnOf(before.last + 1) < column) continue;
    const key = `${column} ${before.community} ${stay.community}`;
    const from = bands.get(before.community) as Band;
    moves.set(key, { column, from, to, count: (moves.get(key)?.count ?? 0) + 1 });
  }
  const all = [...moves.values()].sort((a, b) => b.count - a.count);
  const ribbons = all.slice(0, MAX_RIBBONS);
  return {
    columns,
    columnOf,
    bands: ordered([...bands.values()], all),
    ribbons,
    ribbonsLeftOut: all.length - ribbons.length,
  };
}
