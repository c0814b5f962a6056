import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { invalid, show } from '../../errors.js';
import type { Bytes } from '../../native/io-calls.js';
import { throwIfAborted } from '../../run-options.js';
import { isNpy } from '../formats/npy.js';
import { isParquet, type ParquetPart, parquetAsCsv } from '../formats/parquet.js';
import { Workbook } from '../formats/xlsx.js';
import { plainPath } from '../formats/zip-names.js';
import { Archive, doubtAmong, type Role } from './archive.js';
import { refuseForeignArchive, refuseForeignBytes } from './foreign.js';
import { Limits } from './limits.js';
import type { SourceOptions } from './options.js';
import { damaged } from './problems.js';
import type { Spool } from './spool.js';
import { BIG_CHUNK, chunksOf, headOf, type Unpacked } from './text.js';

/** Enough for a gzipped workbook in an archive. An archive can be made to hold itself. */
const MAX_WRAPPINGS = 3;

async function* gunzipped(source: Bytes, limits: Limits, signal?: AbortSignal): AsyncGenerator<Buffer> {
  const output = createGunzip({ chunkSize: 2 ** 18 });
  // A failure reaches the loop below.
  pipeline(Readable.from(chunksOf(source, signal, BIG_CHUNK)), output, () => {});
  try {
    for await (const chunk of output) {
      throwIfAborted(signal);
      limits.addUnpacked(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw damaged('gzip', error);
  }
}

/** Takes off gzip and zip, and turns a workbook or a Parquet table into CSV. */
export async function unpack(
  stored: Bytes | ParquetPart[],
  path: string,
  role: Role,
  spool: Spool,
  options: SourceOptions,
): Promise<Unpacked> {
  const { signal, entry, sheet } = options;
  const parts = Array.isArray(stored) ? stored : [{ source: stored, partition: new Map() }];
  const limits = new Limits(parts.reduce((sum, { source }) => sum + source.size, 0));
  const file: Unpacked = { source: parts[0].source, name: path, limits, notes: [] };
  if (parts.length > 1) file.notes.push(`Read the ${parts.length} Parquet files of the folder as one table.`);
  let hadEntries = false;
  const unzip = async (archive: Archive): Promise<Bytes> => {
    const workbook = await Workbook.of(archive, spool, limits, options);
    if (workbook) {
      file.container = 'xlsx';
      return workbook.table(role, options, file);
    }
    const areArrays = options.hasVectors && archive.names.every((name) => name.endsWith('.npy'));
    if (!areArrays) refuseForeignArchive(archive.names);
    const wanted = entry === undefined || archive.names.includes(entry) ? entry : plainPath(entry);
    file.name = archive.choose(role, hadEntries ? undefined : wanted);
    hadEntries = true;
    if (entry === undefined) file.doubt = doubtAmong('files', archive.names, 'entry');
    if (entry === undefined && archive.names.length > 1)
      file.notes.push(`Read ${show(file.name)} from the archive.`);
    return spool.keep(archive.chunks(file.name));
  };
  for (let depth = 0; depth < MAX_WRAPPINGS && !file.container; depth++) {
    const head = (await headOf(file.source)).toString('latin1', 0, 512);
    if (head.startsWith('\x1f\x8b')) {
      file.source = await spool.keep(gunzipped(file.source, limits, signal));
    } else if (head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')) {
      const archive = await Archive.open(file.source, limits, signal);
      file.source = await unzip(archive).finally(() => archive.close());
    } else if (isParquet(head)) {
      parts[0].source = file.source;
      file.lists = new Map();
      file.source = await spool.keep(parquetAsCsv(parts, role, { ...file, lists: file.lists }, options));
      file.container = 'parquet';
      file.hasHeader = true;
    } else {
      file.isArray = options.hasVectors && isNpy(head);
      if (!file.isArray) refuseForeignBytes(head);
      break;
    }
  }
  if (entry !== undefined && !hadEntries)
    throw invalid('`entry`', 'left out, as this is no zip archive', entry);
  if (sheet !== undefined && file.container !== 'xlsx')
    throw invalid('`sheet`', 'left out, as this is no workbook', sheet);
  return file;
}
