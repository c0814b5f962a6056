// What the explorer knows. This folder runs in the page, and most of it also draws the page without scripts.
import { clipped } from '../words.js';
import type { AtlasChanges, Some } from './change-data.js';

/** Positions are whole numbers, in this many parts of the radius that a node takes up. */
export const PRECISION = 20;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export const SIDES = ['row', 'column'];

export type Value = string | number | boolean;

/** What is known of a community even if it has no place on the map. */
export interface Titled {
  label: number;
  title: string;
  /** Where communities overlap: the number of all its members, and those with which it shares most. */
  memberCount?: number;
  overlaps?: [label: number, count: number][];
}

export interface Community extends Titled {
  size: number;
  inner: number;
  /** In a bipartite fit, if all members are on one. */
  side?: string;
  /** How many members were placed by a guess. */
  guessed?: number;
  parent: number;
  disc: [x: number, y: number, radius: number];
  /** On the finest tier, these count from the community's first node, which packs better. */
  leaders: number[];
  bridges: number[];
  closest: [block: number, weight: number][];
  /** Whether it has edges to others than those. */
  hasFarther?: boolean;
  marks: [text: string, share: number, elsewhere: number][];
  /** On the tier that was assessed, from 0 to 1. */
  stability?: number;
  isUnstable?: boolean;
}

/** How many edges lead from each node to later ones, and the steps from it through those. In a directed graph, 1 marks those that point back. */
export interface Steps {
  counts: number[];
  steps: number[];
  back?: number[];
}

/** Communities are by falling size, and nodes by finest community. Either may be only the foremost of all. */
export interface AtlasData {
  nodeCount: number;
  edgeCount: number;
  isWeighted: boolean;
  /** If so, only the positive edges are drawn and counted. */
  isSigned: boolean;
  /** From fine to coarse. */
  tiers: { name: string; count: number; communities: Community[] }[];
  /** The tier that is reported on, and the one to show first. */
  own: number;
  opening: number;
  /** The tiers that `confidence` and `stability` are about. */
  fitted: number;
  assessed: number;
  /** How many nodes of each finest community follow. */
  listed: number[];
  names: (string | number)[];
  /** Present if they are not the names. */
  ids?: (string | number)[];
  degrees: number[];
  directed?: { in: number[]; out: number[] };
  confidence?: number[];
  /** In whole percent. */
  stability?: number[];
  /** 1 for a node that was placed by a guess. */
  guesses?: number[];
  /** Indices into SIDES. */
  sides?: number[];
  outlierScores?: number[];
  /** For each node that is in several communities, their labels with its share in each. Otherwise 0. */
  shares?: (0 | [label: number, share: number][])[];
  /** The communities in `shares` that are not on the map, as they are nobody's main one, and how many there are. */
  unplaced?: Some<Titled>;
  /** A missing value is ''. */
  attributes: [name: string, values: Value[]][];
  attributeCount: number;
  changes?: AtlasChanges;
  points?: number[];
  edges?: Steps;
  negative?: Steps;
}

/** A community. */
export interface Place {
  tier: number;
  block: number;
}

/** What is on show: a tier, perhaps one of its communities, and perhaps one of that one's nodes. */
export interface Focus {
  tier: number;
  block?: number;
  node?: number;
  /** In place of a block: the index of a community in `unplaced`. */
  unplaced?: number;
  /** The label of another community, to show the members of both. */
  sharedWith?: number;
}

function endsOf({ counts, steps, back }: Steps = { counts: [], steps: [] }): Int32Array {
  const ends = new Int32Array(2 * steps.length);
  for (let node = 0, edge = 0; node < counts.length; node++) {
    for (let i = 0, target = node; i < counts[node]; i++, edge++) {
      target += steps[edge];
      const isBack = back?.[edge] ?? 0;
      ends[2 * edge + isBack] = node;
      ends[2 * edge + 1 - isBack] = target;
    }
  }
  return ends;
}

export class Atlas {
  /** The first node of each finest community, and then the number of nodes. */
  readonly starts = [0];
  readonly finest: Int32Array;
  /** Pairs of nodes: the source, and then the target. */
  readonly ends: Int32Array;
  readonly negativeEnds: Int32Array;
  readonly meanDegree: number;
  /** By tier and block, the blocks of the tier below. */
  readonly parts: number[][][];
  readonly #ancestors: number[][];
  readonly #ranked: Focus[][] = [];
  readonly #byLabel: Map<number | undefined, Focus>[] = [];

  constructor(readonly data: AtlasData) {
    const { tiers, listed, names } = data;
    this.finest = new Int32Array(names.length);
    for (const [block, count] of listed.entries()) {
      this.starts.push(this.starts[block] + count);
      this.finest.fill(block, this.starts[block], this.starts[block + 1]);
    }
    this.meanDegree = data.degrees.reduce((a, b) => a + b, 0) / names.length || 1;
    this.ends = endsOf(data.edges);
    this.negativeEnds = endsOf(data.negative);
    this.parts = tiers.map(({ communities }) => communities.map(() => []));
    this.#ancestors = [[...listed.keys()]];
    for (const [tier, { communities }] of tiers.slice(0, -1).entries()) {
      for (const [block, { parent }] of communities.entries()) this.parts[tier + 1][parent].push(block);
      this.#ancestors.push(this.#ancestors[tier].map((block) => communities[block].parent));
    }
  }

  at({ tier, block }: Place): Community {
    return this.data.tiers[tier].communities[block];
  }

  notablesOf(place: Place, kind: 'leaders' | 'bridges'): number[] {
    return this.at(place)[kind].map((node) => node + (place.tier === 0 ? this.starts[place.block] : 0));
  }

  nameOf(node: number): string {
    return clipped(this.data.names[node]);
  }

  idOf(node: number): string | number {
    return (this.data.ids ?? this.data.names)[node];
  }

  /** Its id in words, unless its name has said it. */
  idRemarkOf(node: number): string[] {
    const id = String(this.idOf(node));
    return id === String(this.data.names[node]) ? [] : [`Id ${clipped(id)}`];
  }

  /** By its id, or else by its name. */
  nodeCalled(text: string): number | undefined {
    const { ids = [], names } = this.data;
    return [ids, names].map((own) => own.findIndex((id) => String(id) === text)).find((node) => node >= 0);
  }

  hasOverlaps(tier: number): boolean {
    return tier === this.data.own && this.data.shares !== undefined;
  }

  communityIn({ tier, block, unplaced }: Focus): Titled | undefined {
    if (unplaced !== undefined) return this.data.unplaced?.items[unplaced];
    return block === undefined ? undefined : this.at({ tier, block });
  }

  /** With the members whose main community is another. */
  sizeOf(focus: Focus): number {
    return this.communityIn(focus)?.memberCount ?? this.at(focus as Place).size;
  }

  countOn(tier: number): number {
    const { tiers, own, unplaced } = this.data;
    return tiers[tier].count + (tier === own ? (unplaced?.count ?? 0) : 0);
  }

  /** The tier's communities, those with most members first. */
  rankedOn(tier: number): Focus[] {
    const { tiers, own, unplaced } = this.data;
    this.#ranked[tier] ??= [
      ...tiers[tier].communities.map((_, block) => ({ tier, block })),
      ...((tier === own && unplaced?.items) || []).map((_, i) => ({ tier, unplaced: i })),
    ].sort((a, b) => this.sizeOf(b) - this.sizeOf(a));
    return this.#ranked[tier];
  }

  focusOnLabel(tier: number, label: number): Focus | undefined {
    this.#byLabel[tier] ??= new Map(this.rankedOn(tier).map((own) => [this.communityIn(own)?.label, own]));
    return this.#byLabel[tier].get(label);
  }

  focusOnNode(tier: number, node: number): Focus {
    return { tier, block: this.blockOf(node, tier), node };
  }

  /** The larger communities that hold it, the nearest first. */
  holdersOf(place: Place): Place[] {
    if (place.tier + 1 === this.data.tiers.length) return [];
    const parent = { tier: place.tier + 1, block: this.at(place).parent };
    return [...(this.at(parent).size > this.at(place).size ? [parent] : []), ...this.holdersOf(parent)];
  }

  /** Its parts on the first finer tier that divides it. */
  partsOf(place: Place): Place[] {
    const parts = this.parts[place.tier][place.block].map((block) => ({ tier: place.tier - 1, block }));
    return parts.length === 1 && this.at(parts[0]).size === this.at(place).size
      ? this.partsOf(parts[0])
      : parts;
  }

  /** The community of another tier that holds it, or that is its largest part. */
  counterpartOf({ tier, block }: Place, wanted: number): Focus {
    if (tier === wanted) return { tier, block };
    const next =
      tier < wanted
        ? { tier: tier + 1, block: this.at({ tier, block }).parent }
        : { tier: tier - 1, block: this.parts[tier][block][0] };
    return next.block === undefined ? { tier: wanted } : this.counterpartOf(next, wanted);
  }

  blockOf(node: number, tier: number): number {
    return this.#ancestors[tier][this.finest[node]];
  }

  /** The most central first; above the finest tier, by degree. */
  membersOf({ tier, block }: Place): number[] {
    const members: number[] = [];
    for (const [finest, ancestor] of this.#ancestors[tier].entries())
      if (ancestor === block)
        for (let node = this.starts[finest]; node < this.starts[finest + 1]; node++) members.push(node);
    return tier === 0 ? members : this.byDegree(members);
  }

  /** All members of the community in focus, its main ones first, or those that it shares with the other. */
  nodesIn(focus: Focus): number[] {
    const { tier, block, sharedWith } = focus;
    const { shares = [] } = this.data;
    const main = block === undefined ? [] : this.membersOf({ tier, block });
    if (!this.hasOverlaps(tier)) return main;
    const isIn = (node: number, wanted?: number): boolean =>
      (shares[node] || []).some(([label]) => label === wanted);
    const label = this.communityIn(focus)?.label;
    const guests = [...shares.keys()].filter(
      (node) => isIn(node, label) && this.blockOf(node, tier) !== block,
    );
    const all = main.concat(this.byDegree(guests));
    return sharedWith === undefined ? all : all.filter((node) => isIn(node, sharedWith));
  }

  neighboursOf(node: number, way?: 'in' | 'out', ends = this.ends): number[] {
    const skipped = way && Number(way === 'in');
    return this.byDegree([...new Set(ends.filter((_, i) => ends[i ^ 1] === node && (i & 1) !== skipped))]);
  }

  byDegree(nodes: number[]): number[] {
    return nodes.sort((a, b) => this.data.degrees[b] - this.data.degrees[a]);
  }

  /** Where the graph was too large to lay out, members spiral outwards from the most central. */
  pointOf(node: number): [x: number, y: number] {
    const { points, listed, tiers } = this.data;
    if (points) return [points[2 * node], points[2 * node + 1]];
    const block = this.finest[node];
    const [x, y, radius] = tiers[0].communities[block].disc;
    const rank = node - this.starts[block];
    const reach = (radius - 0.6 * PRECISION) * Math.sqrt(rank / listed[block]);
    return [x + reach * Math.cos(rank * GOLDEN_ANGLE), y + reach * Math.sin(rank * GOLDEN_ANGLE)];
  }
}
