// An Excel workbook is a zip archive of XML (ECMA-376). It is streamed, as a sheet in memory could be of any size.
import { posix } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import { BlockfitError, invalid, show } from '../../errors.js';
import type { Bytes } from '../../native/io-calls.js';
import type { RunOptions } from '../../run-options.js';
import { type Archive, doubtAmong, type Role, severalMembers, suitedTo } from '../read/archive.js';
import type { Limits } from '../read/limits.js';
import type { SourceOptions } from '../read/options.js';
import type { Spool } from '../read/spool.js';
import type { Text, Unpacked } from '../read/text.js';
import { type Element, walkXml } from '../read/xml.js';
import { decode } from './encodings.js';
import { dateStylesIn } from './xlsx-dates.js';
import { type Lookups, sheetAsCsv, textOf } from './xlsx-sheet.js';
import { plainPath } from './zip-names.js';

interface Sheet {
  name: string;
  part: string;
  isHidden: boolean;
}

interface Relationship {
  id?: string;
  /** The last word of its type, in which strict and transitional files agree. */
  kind: string;
  part: string;
}

const USUAL_WORKBOOK = 'xl/workbook.xml';
const PROSE = /^(read ?me|notes?|about|info|legend|codebook|metadata|instructions)$/i;

const ignore = (): void => {};

/** The names of parts are URIs, and ignore case. */
const keyOf = (name: string): string => plainPath(percentDecoded(name)).toLowerCase();

export class Workbook {
  readonly #lookups: Lookups = { strings: [], isDate: [], isFrom1904: false };
  readonly #members: Map<string, string>;
  #main = USUAL_WORKBOOK;

  private constructor(
    private readonly archive: Archive,
    private readonly spool: Spool,
    private readonly limits: Limits,
    private readonly run: RunOptions,
  ) {
    this.#members = new Map(archive.names.map((name) => [keyOf(name), name]));
  }

  /** The workbook that this archive is, if it is one. */
  static async of(
    archive: Archive,
    spool: Spool,
    limits: Limits,
    run: RunOptions,
  ): Promise<Workbook | undefined> {
    const book = new Workbook(archive, spool, limits, run);
    const main = (await book.#relationships('')).find(({ kind }) => kind === 'officeDocument')?.part;
    if (main !== undefined && book.#has(main)) book.#main = main;
    if (!book.#has(book.#main) || /\.bin$/i.test(book.#main)) return undefined;
    if (keyOf(book.#main) === USUAL_WORKBOOK) return book;
    // Word and PowerPoint have a main part too.
    return (await book.#relationships(book.#main)).some(({ kind }) => kind === 'worksheet')
      ? book
      : undefined;
  }

  #has(name: string): boolean {
    return this.#members.has(keyOf(name));
  }

  async #part(name: string): Promise<Text> {
    const { limits, spool } = this;
    const source = await spool.keep(this.archive.chunks(this.#members.get(keyOf(name)) ?? name));
    limits.checkText(source.size);
    return decode({ source, name, limits, notes: [] }, spool, { signal: this.run.signal });
  }

  /** Those of a part, or for '' of the whole package. */
  async #relationships(owner: string): Promise<Relationship[]> {
    const { dir, base } = posix.parse(owner);
    const name = posix.join(dir, '_rels', `${base}.rels`);
    const found: Relationship[] = [];
    const add = ({ attributes: { Id, Target = '', Type = '' } }: Element): void => {
      const part = posix.resolve('/', dir, Target.replaceAll('\\', '/')).slice(1);
      found.push({ id: Id, kind: posix.basename(Type), part });
    };
    if (this.#has(name)) await walkXml(await this.#part(name), 'relationships', add, ignore);
    return found;
  }

  /** Lists the sheets, and loads the strings that they share. Without `readsDates`, dates stay numbers. */
  async #open(readsDates: boolean): Promise<Sheet[]> {
    const related = await this.#relationships(this.#main);
    const parts = new Map(
      related.filter(({ kind }) => kind === 'worksheet').map(({ id, part }) => [id, part]),
    );
    if (parts.size === 0)
      throw new BlockfitError('PARSE_ERROR', 'it is a workbook that lists no sheet of cells');
    const sheets: Sheet[] = [];
    const list = ({ name, attributes }: Element): void => {
      const part = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (name === 'workbookpr') this.#lookups.isFrom1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      if (name === 'sheet' && part)
        sheets.push({ name: attributes.name ?? '', part, isHidden: /hidden/i.test(attributes.state ?? '') });
    };
    await walkXml(await this.#part(this.#main), 'workbook', list, ignore);
    let text = '';
    const keep = (element: Element): void => {
      text += textOf(element);
      if (element.name !== 'si') return;
      this.#lookups.strings.push(text);
      text = '';
    };
    const strings = related.find(({ kind }) => kind === 'sharedStrings')?.part;
    if (strings && this.#has(strings)) await walkXml(await this.#part(strings), 'sst', ignore, keep);
    const styles = related.find(({ kind }) => kind === 'styles')?.part;
    if (readsDates && styles && this.#has(styles))
      this.#lookups.isDate = await dateStylesIn(await this.#part(styles));
    return sheets;
  }

  async #csvOf({ part }: Sheet): Promise<Bytes> {
    return sheetAsCsv(await this.#part(part), this.#lookups, this.spool);
  }

  /** As CSV: the sheet that is asked for, or else the only one that can be meant. */
  async table(role: Role, { sheet: wanted, time }: SourceOptions, file: Unpacked): Promise<Bytes> {
    const sheets = await this.#open(time !== undefined);
    const names = sheets.map(({ name }) => name);
    if (wanted !== undefined) {
      const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
      if (!sheet) throw invalid('`sheet`', `one of ${show(names)}`, wanted);
      return this.#csvOf(sheet);
    }
    const visible = names.filter((_, i) => !sheets[i].isHidden);
    const data = visible.filter((name) => !PROSE.test(name));
    const candidates = suitedTo(role, data.length > 0 ? data : visible);
    let found: { name: string; csv: Bytes } | undefined;
    for (const sheet of sheets.filter(({ name }) => candidates.includes(name))) {
      const csv = await this.#csvOf(sheet);
      if (csv.size === 0) continue;
      if (found) throw severalMembers('sheets', candidates, 'sheet');
      found = { name: sheet.name, csv };
    }
    if (!found) throw new BlockfitError('PARSE_ERROR', 'it is empty');
    if (candidates.length === 1) file.doubt = doubtAmong('sheets', data, 'sheet');
    if (sheets.length > 1) file.notes.push(`Read the sheet ${show(found.name)}.`);
    return found.csv;
  }
}
