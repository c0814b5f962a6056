// What an update changed on one level: as a card, and in the panels.
import { type Content, type Html, html } from '../html.js';
import { clipped, figure } from '../words.js';
import { addressOf } from './address.js';
import type { Atlas, Place } from './atlas.js';
import type { AtlasChanges, Party, Some } from './change-data.js';
import {
  type Anchor,
  button,
  longPart,
  nodeCount,
  nodeLink,
  part,
  placeLink,
  plain,
  takeaway,
  titleOf,
} from './links.js';

/** About how many nodes the card names, and in how many rows of a kind: in the file, and once scripts fill it. */
const MOST = { stored: { names: 1500, rows: 200 }, live: { names: 40_000, rows: 3000 } };
/** Longer lists are folded. */
const UNFOLDED = { names: 24, rows: 8 };

const wordsFor = (party: Party): string => (typeof party === 'number' ? `No. ${party}` : party.words);

function folded(items: Content[], unfolded: number, count: number): Content {
  const rest = items.slice(unfolded);
  const cut = count > items.length && html`<small>and ${figure(count - items.length)} more</small>`;
  if (rest.length === 0) return [items, cut];
  return html`${items.slice(0, unfolded)}<details><summary>${figure(count - unfolded)} more</summary>${rest}${cut}</details>`;
}

/** Whether the page knows every node that changed. */
export function holdsAll({ tiers, added, waiting, removed }: AtlasChanges, tier: number): boolean {
  const { moved = 0, flows } = tiers[tier];
  return (
    flows.reduce((sum, { items }) => sum + items.length, 0) === moved &&
    [added, waiting, removed].every(({ count, items }) => items.length === count)
  );
}

/** The body of the card. */
export function changesOn(atlas: Atlas, tier: number, link: Anchor, isLive: boolean): Content {
  const changes = atlas.data.changes as AtlasChanges;
  const { moved, flows, events } = changes.tiers[tier];
  const { added, waiting, removed } = changes;
  const party = (own: Party): Html => {
    const focus = typeof own === 'number' && atlas.focusOnLabel(tier, own);
    return focus ? link(addressOf(atlas, focus), titleOf(atlas, focus)) : html`<bdi>${wordsFor(own)}</bdi>`;
  };
  const node = (own: number): Html =>
    link({ level: tier, node: atlas.idOf(own) }, html`<bdi>${atlas.nameOf(own)}</bdi>`);
  const most = isLive ? MOST.live : MOST.stored;
  let room = most.names;
  const names = <Item>({ count, items }: Some<Item>, named: (item: Item) => Html): Html => {
    // No list takes all the room that is left, and each names a few.
    const shown = items.slice(0, Math.max(3, room >> 1));
    room -= shown.length;
    return html`<div class="names">${folded(
      shown.map((item) => [named(item), ' ']),
      UNFOLDED.names,
      count,
    )}</div>`;
  };
  const section = (heading: string, count: number, body: Content): Content =>
    count > 0 && html`<h3>${heading} <small>${figure(count)}</small></h3>${body}`;
  const rows = <Item>(items: Item[], count: number, row: (item: Item) => Content): Content =>
    folded(
      items.slice(0, most.rows).map((item) => html`<div class="flow">${row(item)}</div>`),
      UNFOLDED.rows,
      count,
    );
  const parties = (own: Party[]): Content => [
    own.slice(0, UNFOLDED.names).map((one, i) => [i > 0 && ' + ', party(one)]),
    own.length > UNFOLDED.names && ` and ${figure(own.length - UNFOLDED.names)} more`,
  ];
  const sections = [
    section(
      'Nodes moved',
      moved ?? 0,
      rows(
        flows,
        flows.length,
        (flow) =>
          html`<div>${flow.from === undefined ? 'To ' : ['From ', party(flow.from), ' to ']}${party(flow.to)} <small>· ${nodeCount(flow.count)}</small></div>${names(flow, node)}`,
      ),
    ),
    events.map(([heading, { count, items }]) =>
      section(
        heading,
        count,
        rows(items, count, ([from, into]) => [parties(from), into && [' into ', parties(into)]]),
      ),
    ),
    section('Nodes waiting to move', waiting.count, names(waiting, node)),
    section('Nodes added', added.count, names(added, node)),
    section(
      'Nodes removed',
      removed.count,
      names(removed, (id) => html`<bdi>${clipped(id)}</bdi>`),
    ),
  ];
  const { tiers } = atlas.data;
  const where = tiers.length > 1 ? `, on ${tiers[tier].name.toLowerCase()}` : '';
  const hasKeys =
    tier !== atlas.data.fitted &&
    events.some(([, { items }]) => items.some(([[own]]) => typeof own === 'object'));
  const lead = [
    `${sections.flat().some(Boolean) || moved === undefined ? 'Since' : 'Nothing changed since'} the earlier fit${where}.`,
    moved === undefined && ' The result does not say who moved on this level.',
    flows.some(({ from }) => from === undefined) && ' The result does not say where the nodes came from.',
    hasKeys &&
      ' A community that has ended goes by its key, an id that the earlier fit gave it and that no other gets.',
  ];
  const hasRows = (moved ?? 0) + added.count + waiting.count + removed.count > 0;
  const what = holdsAll(changes, tier)
    ? 'All these nodes'
    : 'This page holds only some of these nodes. Those';
  return html`<p>${lead}</p>${isLive && hasRows && takeaway('changes', what)}${sections}`;
}

export function changeOfNode(atlas: Atlas, tier: number, node: number): Content {
  const { changes } = atlas.data;
  if (!changes) return false;
  const flow = changes.tiers[tier].flows.find(({ items }) => items.includes(node));
  if (flow?.from !== undefined) {
    const focus = typeof flow.from === 'number' && atlas.focusOnLabel(tier, flow.from);
    return part('Moved in this update, from', [
      focus ? placeLink(atlas, focus, button) : plain({ tier }, wordsFor(flow.from)),
    ]);
  }
  const [words] = [
    flow && 'Moved',
    changes.added.items.includes(node) && 'Added',
    changes.waiting.items.includes(node) && 'Waiting to move',
  ].filter(Boolean);
  return words && html`<h4>${words} in this update</h4>`;
}

export function changesOfPlace(atlas: Atlas, place: Place, shown: number): Content {
  const { tier, block } = place;
  const { changes } = atlas.data;
  if (!changes) return false;
  const { label } = atlas.at(place);
  const flowing = (end: 'from' | 'to'): number[] =>
    changes.tiers[tier].flows.filter((flow) => flow[end] === label).flatMap(({ items }) => items);
  const lists: [string, number[]][] = [
    ['Moved here in this update', flowing('to')],
    ['Moved away in this update', flowing('from')],
    ['Added in this update', changes.added.items.filter((node) => atlas.blockOf(node, tier) === block)],
  ];
  return lists.map(([heading, nodes]) =>
    longPart(heading, nodes, shown, (node) => nodeLink(atlas, tier, node, button)),
  );
}
