// Tells the encoding of a text, and turns it into UTF-8.
import { isUtf8 } from 'node:buffer';
import { BlockfitError, invalid, show } from '../../errors.js';
import type { Bytes } from '../../native/io-calls.js';
import { type RunOptions, runOptionsOf } from '../../run-options.js';
import type { TextOptions } from '../read/options.js';
import { problem } from '../read/problems.js';
import type { Spool } from '../read/spool.js';
import {
  BIG_CHUNK,
  chunksOf,
  countBreaks,
  fleetingChunksOf,
  headOf,
  Text,
  type Unpacked,
} from '../read/text.js';

const BYTE_ORDER_MARKS: [string, string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

async function isAllUtf8(source: Bytes, signal?: AbortSignal): Promise<boolean> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of fleetingChunksOf(source, signal, BIG_CHUNK)) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    // The last character may go on in the next chunk.
    let end = bytes.length;
    while (end > 0 && end > bytes.length - 3 && bytes[end - 1] >> 6 === 2) end--;
    if (bytes[end - 1] >= 0xc0) end--;
    if (!isUtf8(bytes.subarray(0, end))) return false;
    rest = Buffer.from(bytes.subarray(end));
  }
  return isUtf8(rest);
}

/** Western text has neither UTF-8's accented letters and quotes, nor long runs of bytes above ASCII. */
async function checkWestern(source: Bytes, signal?: AbortSignal): Promise<void> {
  let line = 1;
  for await (const chunk of chunksOf(source, signal)) {
    const bytes = chunk.toString('latin1');
    const at = bytes.search(/\xc3[\x80-\xbf]|\xe2\x80|[\x80-\xff]{4}/);
    line += countBreaks(at < 0 ? bytes : bytes.slice(0, at));
    if (at < 0) continue;
    const message = 'the text is not all UTF-8, and does not look like Windows-1252; set `encoding`';
    throw problem('AMBIGUOUS_INPUT', line, message);
  }
}

async function* transcoded(source: Bytes, encoding: string, signal?: AbortSignal): AsyncGenerator<Buffer> {
  const iconv = require('iconv-lite') as typeof import('iconv-lite');
  if (!iconv.encodingExists(encoding))
    throw invalid('encoding', "a known one, such as 'windows-1252'", encoding);
  const decoder = iconv.getDecoder(encoding);
  const encode = (text: string): Buffer => {
    // Replacement characters would merge names that differ.
    if (!text.includes('\ufffd') || /^utf/i.test(encoding)) return Buffer.from(text);
    throw new BlockfitError('PARSE_ERROR', `it is not valid ${encoding}; set \`encoding\``);
  };
  for await (const chunk of chunksOf(source, signal)) yield encode(decoder.write(chunk));
  yield encode(decoder.end() ?? '');
}

/** UTF-16 without a mark shows in the zero bytes of its ASCII characters; XML may name its encoding. */
function evidentEncoding(head: Buffer): string | undefined {
  const zeros = [0, 0];
  const sample = head.subarray(0, 512);
  for (const [i, byte] of sample.entries()) if (byte === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) > sample.length / 8) return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(sample.toString('latin1'))?.[1];
  return declared && !/^utf|ascii/i.test(declared) ? declared : undefined;
}

/** A tenth of random bytes are control codes, while text has at most a stray one, and never a zero. */
function checkText(head: string): void {
  const controls = head.replace(/[^\p{Cc}]|[\s\x7f-\x9f]/gu, '').replaceAll('\x1b', '');
  const isBinary =
    controls.includes('\0') || (20 * controls.length > head.length && new Set(controls).size > 4);
  // graph-tool writes false as a zero byte in GML.
  if (!isBinary || /^graph \[/.test(head)) return;
  const line = 1 + countBreaks(head.slice(0, head.indexOf(controls[0])));
  const message = `${show(controls[0])} is not text, so this is binary data and not a table; if it is text, set \`encoding\``;
  throw problem('PARSE_ERROR', line, message);
}

export async function decode(
  { source: raw, notes, ...origin }: Unpacked,
  spool: Spool,
  options: TextOptions & RunOptions,
): Promise<Text> {
  const { signal } = options;
  const first = await headOf(raw);
  const magic = first.toString('hex', 0, 4);
  const [mark, marked] = BYTE_ORDER_MARKS.find(([hex]) => magic.startsWith(hex)) ?? ['', undefined];
  const start = mark.length / 2;
  const size = raw.size - start;
  let source: Bytes = 'path' in raw ? { ...raw, start, size } : { bytes: raw.bytes.subarray(start), size };
  let encoding = origin.container ? 'utf-8' : (marked ?? options.encoding ?? evidentEncoding(first));
  if (encoding === undefined || /^utf-?8$/i.test(encoding)) {
    const isValid = await isAllUtf8(source, signal);
    if (!isValid && encoding) throw new BlockfitError('PARSE_ERROR', 'it is not valid UTF-8; set `encoding`');
    if (!isValid) checkText(first.toString('latin1'));
    if (!isValid) await checkWestern(source, signal);
    if (!isValid) notes.push('Read the text as Windows-1252, as it is not UTF-8; `encoding` sets another.');
    encoding = isValid ? undefined : 'windows-1252';
  }
  if (encoding !== undefined) source = await spool.keep(transcoded(source, encoding, signal));
  const head = (await headOf(source)).toString().replace(/\r\n?/g, '\n');
  if (!origin.container) checkText(head);
  const text = new Text(source, head, runOptionsOf(options), origin);
  text.notes.push(...notes);
  return text;
}
