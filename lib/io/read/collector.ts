import { show } from '../../errors.js';
import type { GraphParts } from '../../graph/builders.js';
import { held } from '../../graph/lazy-ids.js';
import { plainInteger } from '../../graph/matching.js';
import { NodeIndex } from '../../graph/node-index.js';
import type { AnyAttribute } from '../../graph/types.js';
import { runNative } from '../../native/invoke.js';
import { noteLookalikes, noteUnreadWeights, partsOfFile } from './built.js';
import { arePositions, type FileParts } from './naming.js';
import { allowsNegative, edgeRulesOf, needsWeights, type ReadOptions } from './options.js';
import { problem, unexpected } from './problems.js';
import type { Text } from './text.js';
import { idOf, isNumeric, parseDecimal, withoutNumpyType } from './values.js';

const MAX_SPARE_WEIGHTS = 10;

/** A line, or in JSON a path. */
type Place = number | string;

/** Gathers the edges of the formats that are parsed in JavaScript. */
export class EdgeCollector {
  #count = 0;
  #source = new Uint32Array(64);
  #target = new Uint32Array(64);
  #weight = new Float64Array(64);
  #unreadWeights = 0;
  /** By position, the edges that say for themselves whether they are directed: 1 if so, 2 if not. */
  #kind = new Uint8Array(64);

  constructor(
    protected readonly text: Text,
    protected readonly options: ReadOptions,
  ) {}

  /** A weight as the file gives it, checked; 1 if it gives none. */
  weightOf(place: Place, given: unknown): number {
    if (given === undefined) return 1;
    const weight =
      typeof given === 'string' ? parseDecimal(withoutNumpyType(given.trim()), this.options.decimal) : given;
    if (typeof weight !== 'number' || !Number.isFinite(weight)) {
      if (needsWeights(this.options)) throw unexpected(place, 'a weight', given);
      this.#unreadWeights++;
      return 1;
    }
    if (!needsWeights(this.options) || allowsNegative(this.options) || (weight >= 0 && weight <= 1e15))
      return weight;
    throw unexpected(place, 'a weight from 0 to 1e15 (or set `signed` or `threshold`)', weight);
  }

  add(source: number, target: number, weight: number, directed?: boolean): void {
    if (this.#count === this.#source.length) {
      this.text.limits.check(2 * this.#count, this.text.limits.cells, 'ends of edges');
      this.#source = doubled(this.#source);
      this.#target = doubled(this.#target);
      this.#weight = doubled(this.#weight);
      this.#kind = doubled(this.#kind);
    }
    this.#source[this.#count] = source;
    this.#target[this.#count] = target;
    this.#weight[this.#count] = weight;
    this.#kind[this.#count++] = directed === undefined ? 0 : directed ? 1 : 2;
  }

  renumber(sourceOf: (node: number) => number, targetOf: (node: number) => number): void {
    for (let i = 0; i < this.#count; i++) {
      this.#source[i] = sourceOf(this.#source[i]);
      this.#target[i] = targetOf(this.#target[i]);
    }
  }

  /** `kind` holds for the edges that did not say. Without one, the file says nothing of directions. */
  async build(nodeCount: number, kind?: 'directed' | 'undirected' | 'adjacency'): Promise<GraphParts> {
    const rules = edgeRulesOf(this.options);
    let hasArcs = false;
    for (let i = 0, count = kind === 'adjacency' || kind === undefined ? 0 : this.#count; i < count; i++) {
      const isArc = this.#kind[i] === 0 ? kind === 'directed' : this.#kind[i] === 1;
      hasArcs ||= isArc;
      if (isArc || !rules.directed || this.#source[i] === this.#target[i]) continue;
      this.add(this.#target[i], this.#source[i], this.#weight[i]);
    }
    const edges = {
      source: this.#source.subarray(0, this.#count),
      target: this.#target.subarray(0, this.#count),
      weight: this.#weight.subarray(0, this.#count),
    };
    const args = { ...rules, ...edges, nodeCount, adjacency: kind === 'adjacency' };
    noteUnreadWeights(this.text, this.#unreadWeights);
    return partsOfFile(this.text, await runNative('graphFromParsed', args, this.text.run), hasArcs);
  }
}

function doubled<T extends Uint8Array | Uint32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/** Also gathers nodes that have ids and attributes. Edges may come before their nodes. */
export class GraphCollector extends EdgeCollector {
  readonly #index = new NodeIndex();
  /** Where each node that has not been declared yet was first used. */
  readonly #undeclared = new Map<number, Place>();
  readonly #attributes = new Map<string, AnyAttribute[]>();
  /** The attributes of edges that have numbers, while no edge has had a weight. */
  #spareWeights: Set<string> | undefined = new Set();
  #hasEdges = false;
  #hasMentions = false;
  /** Values for the nodes that give none. */
  readonly defaults = new Map<string, AnyAttribute>();

  #numberOf(place: Place, what: string, id: unknown): number {
    if (typeof id !== 'string' || id === '') throw unexpected(place, what, id);
    this.text.limits.check(this.#index.ids.length, this.text.limits.nodes, 'nodes');
    return this.#index.add(idOf(id));
  }

  #declaredAs(id: string): number | undefined {
    const node = this.#index.find(id);
    return node === undefined || this.#undeclared.has(node) ? undefined : node;
  }

  /** For formats that do not declare their nodes. */
  mention(place: Place, id: unknown): number {
    this.#hasMentions = true;
    return this.#numberOf(place, 'the name of a node', id);
  }

  #weightAmong(fields: Iterable<[string, unknown]>): unknown {
    const wanted = this.options.weightAttribute?.toLowerCase();
    let weight: unknown;
    for (const [name, value] of fields) {
      const lower = name.toLowerCase();
      if (lower === (wanted ?? 'weight')) weight = value;
      else if (lower === 'value' && wanted === undefined && weight === undefined) weight = value;
      else if (
        this.#spareWeights &&
        this.#spareWeights.size < MAX_SPARE_WEIGHTS &&
        !/^(source|target)$/.test(lower) &&
        isNumeric(withoutNumpyType(String(value)))
      )
        this.#spareWeights.add(name);
    }
    if (weight !== undefined) this.#spareWeights = undefined;
    return weight;
  }

  addNode(place: Place, id: unknown): number {
    const known = this.#index.ids.length;
    const node = this.#numberOf(place, "a node's id", id);
    if (node === known || this.#undeclared.delete(node)) return node;
    throw problem('PARSE_ERROR', place, `node ${show(id)} is declared twice`);
  }

  setAttribute(node: number, name: string, value: AnyAttribute): void {
    const column = this.#attributes.get(name) ?? [];
    this.#attributes.set(name, column);
    this.text.limits.checkCells(this.#index.ids.length, this.#attributes.size);
    column[node] = value;
  }

  /** `fields` are the edge's attributes, among which its weight is sought. */
  addEdge(
    place: Place,
    source: unknown,
    target: unknown,
    fields: Iterable<[string, unknown]>,
    directed?: boolean,
  ): void {
    const weight = this.#weightAmong(fields);
    this.#hasEdges = true;
    const end = (what: string, id: unknown): number => {
      // Python takes 1 and 1.0 for one node, and networkx writes whichever an edge was given.
      const declared =
        typeof id === 'string'
          ? (this.#index.find(id) ?? this.#declaredAs(plainInteger(id) ?? `${id}.0`))
          : undefined;
      if (declared !== undefined) return declared;
      const known = this.#index.ids.length;
      const node = this.#numberOf(place, what, id);
      if (node === known) this.#undeclared.set(node, place);
      return node;
    };
    this.add(
      end("an edge's source", source),
      end("an edge's target", target),
      this.weightOf(place, weight),
      directed,
    );
  }

  /** Which of these attributes has the first end of an edge that is no declared node. */
  attributeOfUndeclared(names: string[]): string | undefined {
    const [node] = this.#undeclared.keys();
    if (node === undefined) return undefined;
    return names.find((name) => this.#attributes.get(name)?.includes(String(this.#index.ids[node])));
  }

  /** `nameAttributes` count only if the ids are positions, or `areHandles` says that they are never names. */
  async finish(
    directed: boolean | undefined,
    nameAttributes: string[],
    areHandles = false,
  ): Promise<FileParts> {
    const { ids } = this.#index;
    for (const [node, place] of this.#undeclared)
      throw unexpected(place, 'an edge between declared nodes', ids[node]);
    if (this.#hasMentions) noteLookalikes(this.text, ids.length, held(ids));
    const names = new Set([...this.#attributes.keys(), ...this.defaults.keys()]);
    this.text.limits.checkCells(ids.length, names.size);
    const attributes = new Map<string, AnyAttribute[]>();
    for (const name of names) {
      const given = this.#attributes.get(name) ?? [];
      const fallback = this.defaults.get(name) ?? null;
      attributes.set(
        name,
        ids.map((_, node) => (given[node] === undefined ? fallback : given[node])),
      );
    }
    return {
      ...(await this.build(
        ids.length,
        directed === undefined ? undefined : directed ? 'directed' : 'undirected',
      )),
      ids: held(ids),
      attributes,
      spareWeights: this.#hasEdges && this.#spareWeights ? [...this.#spareWeights] : undefined,
      nameAttributes: areHandles || arePositions(ids) ? nameAttributes : [],
    };
  }
}
