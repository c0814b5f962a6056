import type { Command } from 'commander';
import { BlockfitError } from '../errors.js';
import { addon } from '../native/addon.js';
import { checkOptions, type RunOptions } from '../run-options.js';
import { catchSignals } from './interrupt.js';
import { withFlags } from './messages.js';
import { printLines, remark, showProgress, showsProgress } from './terminal.js';
import { loadWidths } from './widths.js';

export interface CommonFlags {
  seed?: number;
  threads?: number;
  json?: boolean;
  quiet?: boolean;
}

/** One run of a command: what it passes to heavy calls, and how it speaks. */
export class Session {
  readonly run: RunOptions & { signal: AbortSignal };
  /** Set once a file goes to standard output, which moves the summary to standard error. */
  isStdoutTaken = false;

  constructor(
    private readonly command: Command,
    readonly flags: CommonFlags,
  ) {
    const { seed, threads, quiet } = flags;
    const onProgress = showsProgress() && !quiet ? showProgress : undefined;
    this.run = { seed, threads, onProgress, signal: catchSignals() };
  }

  /** Runs the command's body, and words its errors for the command line. */
  async perform(body: () => Promise<void>): Promise<void> {
    try {
      checkOptions(this.run, []);
      // Or a bad setting in the environment would be blamed on the first file.
      addon();
      if (!this.flags.json) await loadWidths();
      await body();
    } catch (error) {
      if (!(error instanceof BlockfitError)) throw error;
      throw new BlockfitError(error.code, withFlags(error.message, this.command), { cause: error.cause });
    }
  }

  /** Names a step that reports no progress of its own. */
  begin(stage: string): void {
    this.run.onProgress?.({ stage, done: 0, total: 0 });
  }

  note(...notes: readonly string[]): void {
    if (!this.flags.quiet) for (const note of notes) remark('note', withFlags(note, this.command));
  }

  warn(warnings: readonly string[] = []): void {
    for (const warning of warnings) remark('warning', withFlags(warning, this.command));
  }

  /** Prints the answer: `data` with --json, or else the paragraphs that are not empty. */
  async answer(data: object, paragraphs: readonly (readonly string[])[]): Promise<void> {
    if (this.flags.json) return printLines([JSON.stringify(data)], 'stdout');
    if (this.flags.quiet && this.isStdoutTaken) return;
    const lines = paragraphs.flatMap((paragraph) => (paragraph.length > 0 ? ['', ...paragraph] : []));
    return printLines(lines.slice(1), this.isStdoutTaken ? 'stderr' : 'stdout');
  }
}
