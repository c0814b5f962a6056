// What an update changed, for each tier, in terms of the graph's nodes and of the tiers' labels.
import type { Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import type { NodeId } from '../graph/types.js';
import { snapshotFields } from '../snapshot.js';
import { ifValid, isList, list, numbers } from '../validate.js';
import type { AtlasChanges, Flow, Party, Some, TierChanges } from './explorer/change-data.js';
import type { Summary } from './summary.js';
import type { Reportable, ReportedChanges } from './types.js';

type Events = [heading: string, events: [Party[], Party[]?][]][];

interface TierMoves {
  /** Absent where the result does not say. A node that the graph lacks is −1. */
  nodes?: number[];
  from?: Party[];
  events: Events;
}

export interface Moves {
  tiers: TierMoves[];
  added: number[];
  waiting: number[];
  removed: NodeId[];
}

type LevelFields = { keys?: unknown; changes?: unknown } | undefined;

export function snapshotLevelChanges(result: Reportable): LevelFields[] {
  const levels = result?.changes && Array.isArray(result.levels) ? result.levels : [];
  return levels.map((level) => snapshotFields(level, ['keys', 'changes']));
}

/** An update knows nodes by their names, or else by their ids. */
function nodeFinder(graph: Graph, known: NodeId[]): (ids: readonly NodeId[]) => number[] {
  const wanted = new Set(known.map(String));
  const indices = [...new Set([namesOf(graph), graph.ids])].map((ids) => {
    const index = new Map<string, number>();
    for (const [node, id] of ids.entries()) if (wanted.has(String(id))) index.set(String(id), node);
    return index;
  });
  const index = indices.reduce((best, own) => (own.size > best.size ? own : best));
  return (ids) => Array.from(ids, (id) => index.get(String(id)) ?? -1);
}

const each = (heading: string, parties: Party[]): Events[number] => [heading, parties.map((own) => [[own]])];

/** On the level in `labels`, communities go by numbers, which with the option `k` may end and be born at once. */
function ownMoves({ movedFrom, born, ended, split, merged }: ReportedChanges, nodes: number[]): TierMoves {
  const hasEnded = new Set(ended);
  const earlier = (label: number): Party =>
    hasEnded.has(label) ? { id: label, words: `the former no. ${label}` } : label;
  return {
    nodes,
    from: ifValid(movedFrom, (value) => Array.from(numbers('movedFrom', value, nodes.length), earlier)),
    events: [
      ['Splits', Array.from(split, ({ from, into }) => [[earlier(from)], Array.from(into)])],
      ['Mergers', Array.from(merged, ({ from, into }) => [Array.from(from, earlier), [into]])],
      each('Communities born', Array.from(born)),
      each('Communities ended', Array.from(ended, earlier)),
    ],
  };
}

/** On the others they go by keys. */
function levelMoves(level: LevelFields, find: (ids: readonly NodeId[]) => number[]): TierMoves {
  const { born, ended, changed, moved, movedFrom = [] } = (level?.changes ?? {}) as Record<string, unknown>;
  const labels = new Map(Array.from(numbers('keys', level?.keys), (key, label) => [key, label]));
  const parties = (keys: unknown, length?: number): Party[] =>
    Array.from(
      numbers('keys', keys, length),
      (key) => labels.get(key) ?? { id: `key ${key}`, words: `a former community (key ${key})` },
    );
  const nodes = find(list('moved', moved ?? []) as NodeId[]);
  const isStill = parties(born).length + parties(changed).length === 0;
  return {
    nodes: moved || isStill ? nodes : undefined,
    from: parties(movedFrom, nodes.length),
    events: [each('Communities born', parties(born)), each('Communities ended', parties(ended))],
  };
}

export function movesOf(
  { graph, tiers, fittedLevel }: Summary,
  changes: ReportedChanges,
  levels: LevelFields[],
): Moves {
  const { moved, added, waiting = [], removed } = changes;
  const movedOn = levels
    .map((level) => (level?.changes as { moved?: NodeId[] })?.moved)
    .filter(isList) as NodeId[][];
  const find = nodeFinder(
    graph,
    [moved, added, waiting, ...movedOn].flatMap((ids) => Array.from(ids)),
  );
  return {
    tiers: tiers.map((_, t) =>
      t === fittedLevel
        ? ownMoves(changes, find(moved))
        : (ifValid(levels[t], (level) => levelMoves(level as LevelFields, find)) ?? {
            events: [],
          }),
    ),
    added: find(added),
    waiting: find(waiting),
    removed: Array.from(removed),
  };
}

export function changedNodes({ tiers, waiting, added }: Moves): number[] {
  return [...tiers.map(({ nodes = [] }) => nodes), waiting, added].flat().filter((node) => node >= 0);
}

/** For the atlas, where `places` are the nodes' indices. Lists of other things than nodes keep `most` items. */
export function chartedChanges(
  { tiers }: Summary,
  moves: Moves,
  places: Int32Array,
  most: number,
): AtlasChanges {
  const listed = (nodes: number[]): Some<number> => ({
    count: nodes.length,
    items: nodes.map((node) => places[node]).filter((place) => place >= 0),
  });
  const first = <Item>(items: Item[]): Some<Item> => ({ count: items.length, items: items.slice(0, most) });
  const charted = ({ nodes, from, events }: TierMoves, t: number): TierChanges => {
    const flows = new Map<string, Flow>();
    for (const [i, node] of (nodes ?? []).entries()) {
      if (node < 0) continue;
      const to = tiers[t].labels[tiers[t].blocks[node]];
      const key = JSON.stringify([from?.[i], to]);
      const flow = flows.get(key) ?? { from: from?.[i], to, count: 0, items: [] };
      flows.set(key, flow);
      flow.count++;
      if (places[node] >= 0) flow.items.push(places[node]);
    }
    return {
      moved: nodes?.length,
      flows: [...flows.values()].filter(({ items }) => items.length > 0).sort((a, b) => b.count - a.count),
      events: events.map(([heading, own]) => [heading, first(own)]),
    };
  };
  return {
    tiers: moves.tiers.map(charted),
    added: listed(moves.added),
    waiting: listed(moves.waiting),
    removed: first(moves.removed),
  };
}
