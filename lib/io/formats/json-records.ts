import { BlockfitError, show } from '../../errors.js';
import { isAttributeList } from '../../graph/attributes.js';
import type { Role } from '../read/archive.js';
import { guarded } from '../read/cells.js';
import { CsvBuilder } from '../read/csv-builder.js';
import type { Limits } from '../read/limits.js';
import { unexpected } from '../read/problems.js';
import { addList, linesOf, type TableLists } from '../read/table-lists.js';
import { FIELD_MEMBERS } from './json.js';
import { type Item, isItem } from './json-splitter.js';

const MAX_NAMED_LISTS = 10;
export const MAX_NAME = 1000;

/** The JSON Lines of Neo4j's APOC have the nodes and the edges in one file. */
function isNeo4j({ type, id, labels, start }: Item): boolean {
  return (
    id !== undefined && (type === 'node' ? Array.isArray(labels) : type === 'relationship' && isItem(start))
  );
}

function neo4jRecord({ type, id, start, end, label, properties }: Item, role: Role): Item | undefined {
  if (role === 'nodes') return type === 'node' ? { id, properties } : undefined;
  return type === 'node'
    ? undefined
    : { source: (start as Item)?.id, target: (end as Item)?.id, label, properties };
}

/** Spells JSON records as rows of CSV. Any record may bring a new column, so the header is known last. */
export class RecordWriter {
  readonly rows: CsvBuilder;
  /** For each line of CSV, the place of its record in the file. */
  readonly places: number[] = [];
  /** Of a node table. Their lines count from 0, below the header. */
  readonly lists: TableLists = new Map();
  readonly #columns = new Map<string, number>();
  readonly #lists = new Set<string>();
  #isNeo4j?: boolean;
  /** Set if the records are plain lists, which have no names. */
  #width?: number;

  constructor(
    private readonly limits: Limits,
    private readonly role: Role,
    readonly keepsLists = false,
  ) {
    this.rows = new CsvBuilder(limits);
  }

  get width(): number | undefined {
    return this.#width;
  }

  get notes(): string[] {
    return [...this.#lists].map((name) => `Skipped the lists in ${show(name)}.`);
  }

  #cell(name: string, value: unknown): string {
    if (this.keepsLists && Array.isArray(value)) return JSON.stringify(value);
    if (this.role === 'nodes' && isAttributeList(value)) {
      addList(this.lists, name, this.places.length, value);
      return '';
    }
    if (typeof value === 'object' && value !== null) {
      if (this.#lists.size < MAX_NAMED_LISTS) this.#lists.add(name);
      return '';
    }
    const cell = String(value ?? '');
    // The CSV reader would trim the spaces around an id. `guarded` protects them with apostrophes, which are
    // removed again when the table is joined to the graph.
    return this.role === 'nodes' && /^(id|graphId)$/.test(name) && cell.trim() !== cell
      ? guarded(cell)
      : cell;
  }

  /** An inner object gives columns such as `place.city`, or its own names if it only gathers fields. */
  #spread(fields: Iterable<[string, unknown]>, prefix: string, cells: string[]): void {
    const inner: [string, Item][] = [];
    for (const [key, value] of fields) {
      if (isItem(value)) {
        inner.push([key, value]);
        continue;
      }
      const isShort =
        FIELD_MEMBERS.includes(prefix.slice(0, -1)) && cells[this.#columns.get(key) ?? -1] === undefined;
      const name = isShort ? key : prefix + key;
      const cell = this.#cell(name, value);
      if (Array.isArray(value) && !this.keepsLists) continue;
      if (!this.#columns.has(name)) this.#columns.set(name, this.#columns.size);
      cells[this.#columns.get(name) as number] = cell;
    }
    for (const [key, value] of inner)
      this.#spread(Object.entries(value), `${(prefix + key).slice(0, MAX_NAME)}.`, cells);
  }

  #write(cells: string[], place: number): void {
    this.limits.check(this.#columns.size, this.limits.nodes, 'columns');
    this.rows.add(cells);
    const breaks = linesOf(cells) - 1;
    this.limits.check(this.places.length + breaks, this.limits.items, 'lines');
    for (let i = 0; i <= breaks; i++) this.places.push(place);
  }

  addFields(fields: Iterable<[string, unknown]>, place: number): void {
    const cells: string[] = [];
    this.#spread(fields, '', cells);
    this.#write(cells, place);
  }

  add(record: unknown, line: number, place: number): void {
    const isFirst = this.places.length === 0;
    if (isItem(record) && this.#width === undefined) {
      this.#isNeo4j ??= isNeo4j(record);
      const own = this.#isNeo4j ? neo4jRecord(record, this.role) : record;
      if (own) this.addFields(Object.entries(own), place);
    } else if (!Array.isArray(record)) {
      throw unexpected(line, this.#width === undefined ? 'an object' : 'a list', record);
    } else if (this.#width === undefined && isItem(record.at(-1)) && [2, 3].includes(record.length)) {
      // networkx lists its nodes and edges with their attributes so.
      const [first, second] = record;
      const ids = record.length === 2 ? { id: first } : { source: first, target: second };
      this.addFields(Object.entries({ ...ids, data: record.at(-1) }), place);
    } else {
      if (isFirst) this.#width = record.length;
      if (record.length !== this.#width)
        throw unexpected(
          line,
          this.#width === undefined ? 'an object' : `a list of ${this.#width} values`,
          record,
        );
      this.#write(
        record.map((value, i) => this.#cell(`column ${i + 1}`, value)),
        place,
      );
    }
  }

  /** The first line of the CSV, once all records are in. Plain lists have none. */
  header(): Buffer | undefined {
    if (this.places.length === 0) throw new BlockfitError('PARSE_ERROR', 'its JSON has no records');
    if (this.#width !== undefined) return undefined;
    const names = [...this.#columns.keys()];
    if (names.length < (this.role === 'edges' ? 2 : 1)) {
      const wanted = this.role === 'edges' ? 'a source and a target' : 'an id';
      throw new BlockfitError(
        'PARSE_ERROR',
        `expected JSON records with ${wanted} that are not lists, got ${show([...names, ...this.#lists, ...this.lists.keys()])}`,
      );
    }
    const header = new CsvBuilder(this.limits);
    header.add(names);
    return header.take();
  }
}
