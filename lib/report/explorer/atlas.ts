// What the explorer knows. This folder runs in the page, and most of it also draws the page without scripts.

/** Positions are whole numbers, in this many parts of the radius that a node takes up. */
export const PRECISION = 20;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A block of the same tier, or the title of a community that the page does not list. */
export type Other = number | string;

export interface Community {
  label: number;
  title: string;
  size: number;
  inner: number;
  parent: number;
  disc: [x: number, y: number, radius: number];
  /** On the finest tier, these count from the community's first node, which packs better. */
  leaders: number[];
  bridges: number[];
  closest: [block: number, weight: number][];
  marks: [text: string, share: number, elsewhere: number][];
  /** Where communities overlap: the number of all its members, and those with which it shares most. */
  memberCount?: number;
  overlaps?: [other: Other, count: number][];
  /** From 0 to 1, on the result's own level. */
  stability?: number;
}

/** Communities are by falling size, and nodes by finest community. Either may be only the foremost of all. */
export interface AtlasData {
  nodeCount: number;
  edgeCount: number;
  isWeighted: boolean;
  /** If so, only the positive edges are here. */
  isSigned: boolean;
  /** From fine to coarse. */
  tiers: { name: string; count: number; communities: Community[] }[];
  /** The tier that `confidence` is about, and the one to show first. */
  own: number;
  opening: number;
  /** How many nodes of each finest community follow. */
  listed: number[];
  names: (string | number)[];
  ids?: string[];
  degrees: number[];
  /** In percent. */
  confidence?: number[];
  stability?: number[];
  /** For each node that is in several communities, these with its share in percent. Otherwise 0. */
  shares?: (0 | [Other, number][])[];
  attributes: [name: string, values: string[]][];
  points?: number[];
  /** How many edges lead from each node to later ones, and the steps from it through those. */
  edges?: { counts: number[]; steps: number[] };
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
}

export class Atlas {
  /** The first node of each finest community, and then the number of nodes. */
  readonly starts = [0];
  readonly finest: Int32Array;
  /** Pairs of nodes. */
  readonly ends: Int32Array;
  readonly meanDegree: number;
  /** By tier and block, the blocks of the tier below. */
  readonly parts: number[][][];
  readonly #ancestors: number[][];

  constructor(readonly data: AtlasData) {
    const { tiers, listed, names, edges = { counts: [], steps: [] } } = data;
    this.finest = new Int32Array(names.length);
    for (const [block, count] of listed.entries()) {
      this.starts.push(this.starts[block] + count);
      this.finest.fill(block, this.starts[block], this.starts[block + 1]);
    }
    this.meanDegree = data.degrees.reduce((a, b) => a + b, 0) / names.length || 1;
    this.ends = new Int32Array(2 * edges.steps.length);
    for (let node = 0, edge = 0; node < edges.counts.length; node++) {
      for (let i = 0, target = node; i < edges.counts[node]; i++, edge++) {
        target += edges.steps[edge];
        this.ends[2 * edge] = node;
        this.ends[2 * edge + 1] = target;
      }
    }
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
    return String(this.data.names[node]);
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

  neighboursOf(node: number): number[] {
    const { ends } = this;
    return this.byDegree([...new Set(ends.filter((_, i) => ends[i ^ 1] === node))]);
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
