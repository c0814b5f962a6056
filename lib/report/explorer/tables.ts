// What a reader can take away as CSV.
import { csvCell } from '../../io/write/csv.js';
import { type Atlas, type Focus, SIDES, type Value } from './atlas.js';
import type { AtlasChanges, Party } from './change-data.js';
import { holdsAll } from './changes.js';

export interface Table {
  /** The end of a file's name, which also says if rows are missing. */
  name: string;
  csv: string;
}

type Cell = Value | undefined;
type Column<Row> = [header: string, cellOf: (row: Row) => Cell];

const csvOf = (rows: Cell[][]): string => rows.map((row) => `${row.map(csvCell).join(',')}\n`).join('');

const when = <Row>(condition: unknown, ...columns: Column<Row>[]): Column<Row>[] =>
  condition ? columns : [];

function titleAt(atlas: Atlas, tier: number, label: number): string | undefined {
  const focus = atlas.focusOnLabel(tier, label);
  return focus && atlas.communityIn(focus)?.title;
}

/** Such as level-1-community-3. */
export function nameOfFocus(atlas: Atlas, focus: Focus): string {
  const label = atlas.communityIn(focus)?.label;
  const words = [
    atlas.data.tiers.length > 1 && `level-${focus.tier}`,
    label !== undefined && `community-${label}`,
    focus.sharedWith !== undefined && `and-${focus.sharedWith}`,
  ];
  return words.filter(Boolean).join('-');
}

/** The nodes of a community, of two at once, or of the whole level, where a node has a row for each of its own. */
export function memberTable(atlas: Atlas, focus: Focus): Table {
  const { names, ids, degrees, directed, confidence, stability, shares, attributes, nodeCount } = atlas.data;
  const { fitted, assessed, sides, outlierScores } = atlas.data;
  const { tier } = focus;
  const chosen = atlas.communityIn(focus)?.label;
  const nodes = chosen === undefined ? [...names.keys()] : atlas.nodesIn(focus);
  const mainOf = (node: number): number => atlas.at({ tier, block: atlas.blockOf(node, tier) }).label;
  const rows = nodes.flatMap((node) =>
    ((atlas.hasOverlaps(tier) && shares?.[node]) || [[mainOf(node), 1]])
      .filter(([label]) => chosen === undefined || label === chosen)
      .map(([label, share]) => ({ node, label, share })),
  );
  type Row = (typeof rows)[number];
  // The page keeps shares to the digits that it shows.
  const short = (share = 0): number => Number(share.toFixed(3));
  const columns: Column<Row>[] = [
    ['id', ({ node }) => atlas.idOf(node)],
    ...when<Row>(ids, ['name', ({ node }) => names[node]]),
    ['community', ({ label }) => label],
    ['communityTitle', ({ label }) => titleAt(atlas, tier, label)],
    ...when<Row>(
      atlas.hasOverlaps(tier),
      ['share', ({ share }) => short(share)],
      ['mainCommunity', ({ node }) => mainOf(node)],
    ),
    ...when<Row>(sides, ['side', ({ node }) => sides && SIDES[sides[node]]]),
    ['degree', ({ node }) => degrees[node]],
    ...when<Row>(
      directed,
      ['inDegree', ({ node }) => directed?.in[node]],
      ['outDegree', ({ node }) => directed?.out[node]],
    ),
    ...when<Row>(tier === fitted && confidence, ['confidence', ({ node }) => short(confidence?.[node])]),
    ...when<Row>(outlierScores, ['outlierScore', ({ node }) => outlierScores?.[node]]),
    ...when<Row>(tier === assessed && stability, ['stability', ({ node }) => (stability?.[node] ?? 0) / 100]),
  ];
  for (const [name, values] of attributes) {
    // The attribute that names the nodes is there already.
    if (name === 'name' && ids && values.every((value, node) => value === names[node])) continue;
    let header = name;
    while (columns.some(([other]) => other === header)) header += '_';
    columns.push([header, ({ node }) => (values[node] === '' ? undefined : values[node])]);
  }
  const all = chosen === undefined ? nodeCount : atlas.sizeOf(focus);
  const lack =
    focus.sharedWith === undefined
      ? nodes.length < all && `only-${nodes.length}-of-${all}`
      : names.length < nodeCount && 'only-some';
  return {
    name: [nameOfFocus(atlas, focus) || 'nodes', lack].filter(Boolean).join('-'),
    csv: csvOf([
      columns.map(([header]) => header),
      ...rows.map((row) => columns.map(([, cellOf]) => cellOf(row))),
    ]),
  };
}

export function changeTable(atlas: Atlas, { tier }: Focus): Table {
  const changes = atlas.data.changes as AtlasChanges;
  const party = (own?: Party): Cell[] =>
    typeof own === 'number' ? [own, titleAt(atlas, tier, own)] : [own?.id, own?.words];
  const row = (change: string, node: number, from?: Party): Cell[] => [
    atlas.idOf(node),
    atlas.data.names[node],
    change,
    ...party(from),
    ...party(atlas.at({ tier, block: atlas.blockOf(node, tier) }).label),
  ];
  return {
    name: [nameOfFocus(atlas, { tier }), 'changes', !holdsAll(changes, tier) && 'only-some']
      .filter(Boolean)
      .join('-'),
    csv: csvOf([
      ['id', 'name', 'change', 'from', 'fromTitle', 'community', 'communityTitle'],
      ...changes.tiers[tier].flows.flatMap(({ from, items }) =>
        items.map((node) => row('moved', node, from)),
      ),
      ...changes.waiting.items.map((node) => row('waiting', node)),
      ...changes.added.items.map((node) => row('added', node)),
      ...changes.removed.items.map((id) => [id, undefined, 'removed', ...party(), ...party()]),
    ]),
  };
}
