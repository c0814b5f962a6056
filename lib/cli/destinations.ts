// Checks where files will go, before the work that makes them.
import { constants } from 'node:fs';
import { access, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { BlockfitError } from '../errors.js';
import { checkPath } from '../io/read/options.js';
import { type LabelFormat, labelFormatOf } from '../io/write/labels.js';
import { fileError } from '../io/write/sink.js';
import { headOfFile } from './label-source.js';
import { misuse } from './messages.js';
import type { Session } from './session.js';

const OUR_COLUMN = '(confidence|group|communityName|level\\d+|graphId|outlierScore|stability)';
const JSON_VALUE = '("([^"\\\\]|\\\\.)*"|[^,"}]+)';
/** A user's own file may well have a `share`, so it counts only beside `isMain`, and `time` only beside `confidence`. */
const CSV_HEAD = `^(\xef\xbb\xbf)?id(,time(?=,community,confidence))?,community(,share,isMain)?(,${OUR_COLUMN})*\n`;
const JSON_HEAD = `^\\[\n\\{"id":.*,"community":\\d+(,"share":${JSON_VALUE},"isMain":${JSON_VALUE})?(,"${OUR_COLUMN}":${JSON_VALUE})*\\}`;
/** How each format of `writeLabels` begins, read as Latin-1. */
const OUR_LABELS = new RegExp(`${CSV_HEAD}|${JSON_HEAD}`);

/** Whether a file is a saved fit or labels as we write them, and so holds nothing else of the user's. */
export async function isOurOutput(path: string): Promise<boolean> {
  const head = await headOfFile(path);
  return head.startsWith('\x89blockfit') || OUR_LABELS.test(head);
}

/** The same for all names of one regular file. It fails unless the path can be written. */
async function writableIdentity(path: string): Promise<string | undefined> {
  try {
    const earlier = await stat(path).catch((error) =>
      error.code === 'ENOENT' ? undefined : Promise.reject(error),
    );
    if (earlier?.isDirectory() || path.endsWith('/'))
      throw new BlockfitError('IO_ERROR', `Cannot write ${path}: it is a folder`);
    if (earlier) await access(path, constants.W_OK);
    if (earlier && !earlier.isFile()) return undefined;
    const target = earlier ? await realpath(path) : join(await realpath(dirname(path)), basename(path));
    await access(dirname(target), constants.W_OK);
    return (await identityOf(path)) ?? target;
  } catch (error) {
    throw fileError('write', path, error);
  }
}

async function identityOf(path: string): Promise<string | undefined> {
  // Standard input may be redirected from a file.
  const status = await stat(path === '-' ? '/dev/stdin' : path, { bigint: true }).catch(() => undefined);
  return status?.isFile() ? `${status.dev}:${status.ino}` : undefined;
}

/** `outputs` are paths by flag. None may be another, or one of `inputs`. */
export async function checkDestinations(
  session: Session,
  outputs: Record<string, string | undefined>,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const read = await Promise.all(inputs.filter((path) => path !== undefined).map(identityOf));
  const takenBy = new Map<string, string>(session.flags.json ? [['-', '--json']] : []);
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    checkPath(flag, path);
    const identity = path === '-' ? path : await writableIdentity(path);
    if (identity === undefined) continue;
    if (read.includes(identity))
      throw misuse(`${path} is an input, and would be overwritten; give another path with ${flag}`);
    const other = takenBy.get(identity);
    if (other)
      throw misuse(`${other} and ${flag} would both write to ${path === '-' ? 'standard output' : path}`);
    takenBy.set(identity, flag);
    if (path === '-') session.isStdoutTaken = true;
  }
}

export function checkLabelPath(flag: string, path: string, format?: LabelFormat): void {
  try {
    labelFormatOf(path, format);
  } catch {
    const advice = flag === '--output' ? ', or --output-format' : '';
    throw misuse(
      `Cannot tell a format from the name ${path}; give ${flag} a .csv, .json or .gexf file${advice}`,
    );
  }
}

/** In the current folder, named after the network. Unless forced, it replaces only earlier labels. */
export async function defaultLabelPath(
  file: string,
  format: LabelFormat = 'csv',
  force = false,
): Promise<string> {
  const stem = basename(file)
    .replace(/\.gz$/i, '')
    .replace(/(?<=.)\.\w+$/, '');
  const path = `${file === '-' ? 'stdin' : stem}.communities.${format}`;
  const exists = await stat(path).then(Boolean, () => false);
  if (!exists || force || OUR_LABELS.test(await headOfFile(path))) return path;
  throw misuse(
    `${path} exists, and may hold more than earlier labels; give another path with -o, or replace it with --force`,
  );
}
