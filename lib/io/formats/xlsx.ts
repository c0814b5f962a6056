// An Excel workbook is a zip archive of XML. It is streamed, as a whole sheet in memory could be of any size.
import { posix } from 'node:path';
import { BlockfitError, invalid, show } from '../../errors.js';
import type { Bytes } from '../../native/io-calls.js';
import type { RunOptions } from '../../run-options.js';
import { type Archive, type Role, severalMembers, suitedTo } from '../read/archive.js';
import { CsvBuilder } from '../read/csv-builder.js';
import type { Limits } from '../read/limits.js';
import { unexpected } from '../read/problems.js';
import type { Spool } from '../read/spool.js';
import { Text } from '../read/text.js';
import { type Element, walkXml, xmlSteps } from '../read/xml.js';

export const WORKBOOK_PART = 'xl/workbook.xml';

interface Sheet {
  name: string;
  part: string;
  isHidden: boolean;
}

const PROSE = /^(read ?me|notes?|about|info|legend|codebook|metadata|instructions)$/i;

const ignore = (): void => {};

/** From 0, for a reference such as AB12. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(reference ?? '')?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

/** A piece of a cell's text, unless it is only a guide to pronunciation. */
function textOf({ name, parent, content }: Element): string {
  if (name !== 't' || parent?.name === 'rph') return '';
  // A run of nothing but spaces arrives empty, and still parts two words.
  const text = content === '' && parent?.name === 'r' ? ' ' : content;
  return text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

export class Workbook {
  readonly #strings: string[] = [];
  readonly #csv: CsvBuilder;

  constructor(
    private readonly archive: Archive,
    private readonly spool: Spool,
    private readonly limits: Limits,
    private readonly run: RunOptions,
  ) {
    this.#csv = new CsvBuilder(limits);
  }

  async #part(name: string): Promise<Text> {
    const source = await this.spool.keep(this.archive.chunks(name));
    this.limits.checkText(source.size);
    return new Text(source, '', { signal: this.run.signal }, { name, limits: this.limits });
  }

  /** Lists the sheets, and loads the strings that they share. */
  async #open(): Promise<Sheet[]> {
    const parts = new Map<string | undefined, string>();
    let strings: string | undefined;
    const relate = ({ attributes: { Id, Target = '', Type = '' } }: Element): void => {
      const part = posix.resolve('/xl', Target).slice(1);
      if (Type.endsWith('/worksheet')) parts.set(Id, part);
      if (Type.endsWith('/sharedStrings')) strings = part;
    };
    await walkXml(await this.#part('xl/_rels/workbook.xml.rels'), 'relationships', relate, ignore);
    const sheets: Sheet[] = [];
    const list = ({ name, attributes }: Element): void => {
      const part = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (name === 'sheet' && part)
        sheets.push({ name: attributes.name ?? '', part, isHidden: /hidden/i.test(attributes.state ?? '') });
    };
    await walkXml(await this.#part(WORKBOOK_PART), 'workbook', list, ignore);
    let text = '';
    const keep = (element: Element): void => {
      text += textOf(element);
      if (element.name !== 'si') return;
      this.#strings.push(text);
      text = '';
    };
    if (strings && this.archive.names.includes(strings))
      await walkXml(await this.#part(strings), 'sst', ignore, keep);
    return sheets;
  }

  #valueOf(row: number, type: string | undefined, stored: string): string {
    if (stored === '') return '';
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    // Excel stores 0.1 as 0.10000000000000001.
    if ((type ?? 'n') === 'n' && /[.e]/i.test(stored)) return String(Number(stored));
    if (type !== 's') return stored;
    const text = this.#strings[Number(stored)];
    if (text === undefined) throw unexpected(row, 'the number of a shared string', stored);
    return text;
  }

  /** Empty rows are kept above the others, so that the lines in messages are the rows of the sheet. */
  async *#rows({ part }: Sheet): AsyncGenerator<Buffer> {
    let [firstColumn, column, row, written] = [0, 0, 0, 0];
    let cells: string[] = [];
    let stored = '';
    const open = ({ name, attributes }: Element): void => {
      if (name === 'dimension') firstColumn = columnOf(attributes.ref) ?? 0;
      if (name === 'row') [row, column, cells] = [Number(attributes.r ?? row + 1), -1, []];
      if (name === 'c') [column, stored] = [columnOf(attributes.r) ?? Math.max(firstColumn, column + 1), ''];
    };
    const close = (element: Element): void => {
      const { name, attributes, content } = element;
      stored += name === 'v' ? content : textOf(element);
      if (name === 'c' && stored !== '') {
        if (column < firstColumn) throw unexpected(row, 'a cell within the range of the sheet', attributes.r);
        cells[column - firstColumn] = this.#valueOf(row, attributes.t, stored);
      }
      if (name !== 'row' || cells.length === 0) return;
      while (++written < row) this.#csv.add([]);
      this.#csv.add(cells);
    };
    for await (const _ of xmlSteps(await this.#part(part), 'worksheet', open, close)) yield this.#csv.take();
  }

  /** As CSV: the sheet that is asked for, or else the only one that can be meant. */
  async table(role: Role, wanted: string | undefined, notes: string[]): Promise<Bytes> {
    const sheets = await this.#open();
    const names = sheets.map(({ name }) => name);
    if (wanted !== undefined) {
      const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
      if (!sheet) throw invalid('`sheet`', `one of ${show(names)}`, wanted);
      return this.spool.keep(this.#rows(sheet));
    }
    const visible = names.filter((_, i) => !sheets[i].isHidden);
    const data = visible.filter((name) => !PROSE.test(name));
    const candidates = suitedTo(role, data.length > 0 ? data : visible);
    let found: { name: string; csv: Bytes } | undefined;
    for (const sheet of sheets.filter(({ name }) => candidates.includes(name))) {
      const csv = await this.spool.keep(this.#rows(sheet));
      if (csv.size === 0) continue;
      if (found) throw severalMembers('sheets', candidates, 'sheet');
      found = { name: sheet.name, csv };
    }
    if (!found) throw new BlockfitError('PARSE_ERROR', 'it is empty');
    if (sheets.length > 1) notes.push(`Read the sheet ${show(found.name)}.`);
    return found.csv;
  }
}
