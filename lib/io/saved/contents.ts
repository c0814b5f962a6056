// What the sections of a saved file hold: values, each an outline followed by its arrays, and then ids.
import { BlockfitError, invalid } from '../../errors.js';
import { isNodeId } from '../../graph/node-index.js';
import type { NodeId } from '../../graph/types.js';
import { throwIfAborted } from '../../run-options.js';
import { snapshot } from '../../snapshot.js';
import { checkFileOptions, type FileOptions, fileError, fileName, writePieces } from '../write/sink.js';
import { readSections, type SavedKind, sectionPieces, unreadable } from './sections.js';
import { outline, revive } from './values.js';

/** Each batch is one string, and strings have a limit. */
const IDS_PER_SECTION = 2 ** 15;

/** They are copies, so the value may change while they are written. */
export function valueSections(value: unknown, place: string): ArrayBufferView[] {
  const arrays: ArrayBufferView[] = [];
  const description = outline(value, arrays, place);
  return [Buffer.from(JSON.stringify(description)), ...snapshot(arrays)];
}

export function writeContents(
  path: string,
  kind: SavedKind,
  values: readonly ArrayBufferView[],
  ids: readonly NodeId[],
  { signal }: FileOptions,
): Promise<void> {
  function* sections(): Generator<ArrayBufferView> {
    yield* values;
    for (let at = 0; at < ids.length; at += IDS_PER_SECTION)
      yield Buffer.from(JSON.stringify(ids.slice(at, at + IDS_PER_SECTION)));
  }
  const count = values.length + Math.ceil(ids.length / IDS_PER_SECTION);
  return writePieces(path, sectionPieces(count, sections(), kind), signal);
}

export interface Contents {
  nextValue(): unknown;
  /** From all the sections that are left. */
  ids(): NodeId[];
}

function decoded<Data>(sections: ArrayBuffer[], decode: (contents: Contents) => Data): Data {
  let taken = 0;
  const next = (): ArrayBuffer => {
    if (taken === sections.length) throw new SyntaxError('a section is missing');
    return sections[taken++];
  };
  const nextJson = (): unknown => JSON.parse(Buffer.from(next()).toString());
  const ids = (): NodeId[] => {
    const all: NodeId[] = [];
    while (taken < sections.length) {
      const batch = nextJson();
      if (!Array.isArray(batch) || !batch.every(isNodeId)) throw new SyntaxError('its ids are malformed');
      for (const id of batch) all.push(id);
    }
    return all;
  };
  try {
    return decode({ nextValue: () => revive(nextJson(), next), ids });
  } catch (error) {
    throw unreadable(`it is damaged: ${(error as Error).message}`);
  }
}

/** Whatever `decode` throws means that the file is damaged. The errors of `finish` only gain the file's name. */
export async function loadContents<Data, Loaded>(
  path: string,
  kind: SavedKind,
  options: FileOptions,
  decode: (contents: Contents) => Data,
  finish: (data: Data) => Loaded,
): Promise<Loaded> {
  checkFileOptions(path, options);
  if (path === '-') throw invalid('path', `a file, as a ${kind} is not loaded from standard input`, path);
  throwIfAborted(options.signal);
  try {
    return finish(decoded(await readSections(path, kind, options.signal), decode));
  } catch (error) {
    if (!(error instanceof BlockfitError) || error.code === 'ABORTED')
      throw fileError('read', fileName(path), error);
    throw new BlockfitError(error.code, `Cannot load ${fileName(path)}: ${error.message}`);
  }
}
