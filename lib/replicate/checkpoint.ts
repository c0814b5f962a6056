// A study's finished runs, as JSON lines after one that says which study it is. It is a stored format.
import { appendFileSync } from 'node:fs';
import { type FileHandle, open, stat, truncate } from 'node:fs/promises';
import { BlockfitError, show } from '../errors.js';
import { fileError, fileName } from '../io/write/sink.js';
import { canonical, isRecord } from './plain.js';
import type { Setting, StudyRow } from './types.js';

const RELEASE: string = require('../../package.json').version;
const FORMAT = 'blockfit-study';
const VERSION = 1;
/** How every checkpoint begins. */
const SIGNATURE = `{"format":"${FORMAT}",`;
const NEWLINE = 10;
const MAX_DIFFERENCES = 4;

/** By method. */
export type Outcomes = Record<string, Omit<StudyRow, 'setting' | 'run' | 'method'>>;

export interface FinishedRun {
  setting: Setting;
  run: number;
  outcomes: Outcomes;
}

/** All that decides a run's result, but for its setting and index. */
export interface Identity {
  methods: Record<string, unknown>;
  [part: string]: unknown;
}

function differences(place: string, there: unknown, here: unknown): string[] {
  if (canonical(there) === canonical(here)) return [];
  if (there === undefined || here === undefined)
    return [`${place} is only ${there === undefined ? 'here' : 'there'}`];
  const isFunction = (value: unknown): boolean => isRecord(value) && Object.hasOwn(value, 'sourceHash');
  if (isFunction(there) || isFunction(here)) return [`${place} is not the same function`];
  if (!isRecord(there) || !isRecord(here)) return [`${place} is ${show(there)} there and ${show(here)} here`];
  const own = (record: Record<string, unknown>, key: string): unknown =>
    Object.hasOwn(record, key) ? record[key] : undefined;
  return Object.keys({ ...there, ...here }).flatMap((key) =>
    differences(place ? `${place}.${key}` : key, own(there, key), own(here, key)),
  );
}

export function hasOutcomes(outcomes: unknown, methods: object): outcomes is Outcomes {
  const isOutcome = (own: unknown): boolean =>
    isRecord(own) && isRecord(own.scores) && typeof own.seconds === 'number';
  return isRecord(outcomes) && Object.keys(methods).every((key) => isOutcome(outcomes[key]));
}

/** A line counts once its line break is written, so a kill at any moment loses only the runs under way. */
export class Checkpoint {
  readonly warnings: string[] = [];
  private failure: unknown;

  private constructor(
    private readonly file: FileHandle,
    private readonly name: string,
    private readonly study: Identity,
  ) {}

  /** Hands over the runs that the file has. A file that is refused stays as it was. */
  static async open(path: string, study: Identity, accept: (run: FinishedRun) => void): Promise<Checkpoint> {
    const name = fileName(path);
    let file: FileHandle | undefined;
    try {
      if ((await stat(path).catch(() => undefined))?.isFile() === false)
        throw new BlockfitError('IO_ERROR', `Cannot keep a checkpoint in ${name}: it is not a plain file`);
      file = await open(path, 'a+');
      const checkpoint = new Checkpoint(file, name, study);
      await checkpoint.resume(path, accept);
      return checkpoint;
    } catch (error) {
      await file?.close();
      throw fileError('write', name, error);
    }
  }

  add(line: FinishedRun | { format: string; version: number; release: string; study: Identity }): void {
    // After a failed write, another would bury half a line.
    if (this.failure) throw this.failure;
    try {
      appendFileSync(this.file.fd, `${JSON.stringify(line)}\n`);
    } catch (error) {
      this.failure = fileError('write', this.name, error);
      throw this.failure;
    }
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async resume(path: string, accept: (run: FinishedRun) => void): Promise<void> {
    const head = await this.file.read({ buffer: Buffer.alloc(SIGNATURE.length), position: 0 });
    if (!SIGNATURE.startsWith(head.buffer.toString('latin1', 0, head.bytesRead)))
      throw new BlockfitError('PARSE_ERROR', `${this.name} is not a study's checkpoint; give another path`);
    const bytes = await this.file.readFile();
    const whole = bytes.lastIndexOf(NEWLINE) + 1;
    for (let start = 0, number = 1; start < whole; number++) {
      const end = bytes.indexOf(NEWLINE, start) + 1;
      const line = this.parsed(bytes.toString('utf8', start, end), number);
      if (number === 1) this.checkHeader(line);
      else if (
        isRecord(line.setting) &&
        Number.isInteger(line.run) &&
        hasOutcomes(line.outcomes, this.study.methods)
      )
        accept(line as unknown as FinishedRun);
      else throw this.damage(number);
      start = end;
    }
    // Windows cannot shorten a file through a handle that appends.
    if (whole < bytes.length) await truncate(path, whole);
    if (whole === 0) this.add({ format: FORMAT, version: VERSION, release: RELEASE, study: this.study });
  }

  private parsed(text: string, number: number): Record<string, unknown> {
    try {
      return { ...JSON.parse(text) };
    } catch {
      throw this.damage(number);
    }
  }

  private damage(number: number): BlockfitError {
    const remedy = number === 1 ? 'give another path' : 'delete that line, and its run is made again';
    return new BlockfitError(
      'PARSE_ERROR',
      `Line ${number} of the checkpoint ${this.name} is damaged; ${remedy}`,
    );
  }

  private checkHeader({ version, release, study }: Record<string, unknown>): void {
    if (version !== VERSION) {
      const message = `The checkpoint ${this.name} is of version ${show(version)}, and this release reads version ${VERSION}`;
      throw new BlockfitError('PARSE_ERROR', message);
    }
    if (!isRecord(study)) throw this.damage(1);
    const found = differences('', study, this.study);
    const more = found.length > MAX_DIFFERENCES ? `; and ${found.length - MAX_DIFFERENCES} more` : '';
    if (found.length > 0)
      throw new BlockfitError(
        'INVALID_ARGUMENT',
        `The checkpoint ${this.name} is of another study: ${found.slice(0, MAX_DIFFERENCES).join('; ')}${more}. Delete it, or give another path`,
      );
    if (release !== RELEASE)
      this.warnings.push(
        `The checkpoint was begun by release ${show(release)}, whose results may differ from this one's.`,
      );
  }
}
