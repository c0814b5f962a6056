// All that a person reads passes through here.
import { printable } from '../io/write/printable.js';
import { fileError } from '../io/write/sink.js';
import type { Progress } from '../run-options.js';
import { clipped } from './widths.js';

const FIRST_DRAW_MS = 200;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const ERASE_LINE = '\r\x1b[K';

/** A last guard, for an address that ends up in a message as a file's name or a flag's value. */
export function withoutPassword(text: string): string {
  return text.replace(/(rediss?:\/\/)\S*(@|password=\S*)/gi, '$1***@');
}

let ticker: NodeJS.Timeout | undefined;
let latest: Progress;
let isDrawn = false;

function timeLeft(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function drawProgress(elapsed: number): void {
  if (elapsed < FIRST_DRAW_MS) return;
  const { stage, done, total, secondsLeft } = latest;
  const head = total > 0 ? Math.round(BAR_WIDTH * Math.min(1, done / total)) : 0;
  // Without a total, a marker sweeps the bar.
  const filled = total > 0 ? '#'.repeat(head) : `${'-'.repeat((elapsed / REDRAW_MS) % (BAR_WIDTH - 2))}###`;
  const count = total > 0 ? ` ${done.toLocaleString('en-US')}/${total.toLocaleString('en-US')}` : '';
  const left = secondsLeft === undefined ? '' : `, about ${timeLeft(secondsLeft)} left`;
  const line = `[${filled.padEnd(BAR_WIDTH, '-')}] ${Math.floor(elapsed / 1000)}s ${stage}${count}${left}`;
  process.stderr.write(ERASE_LINE + clipped(line, (process.stderr.columns || 80) - 1));
  isDrawn = true;
}

export function showsProgress(): boolean {
  return process.stderr.isTTY === true && process.env.TERM !== 'dumb';
}

export function showProgress(progress: Progress): void {
  latest = progress;
  ticker ??= setInterval(() => drawProgress(performance.now()), REDRAW_MS).unref();
}

/** Takes the bar away until there is new progress. */
export function clearProgress(): void {
  clearInterval(ticker);
  ticker = undefined;
  if (isDrawn) process.stderr.write(ERASE_LINE);
  isDrawn = false;
}

export function remark(kind: 'note' | 'warning' | 'error', text: string): void {
  clearProgress();
  process.stderr.write(`${kind}: ${printable(withoutPassword(text))}\n`);
}

export async function printLines(lines: readonly string[], stream: 'stdout' | 'stderr'): Promise<void> {
  clearProgress();
  const text = lines.map((line) => `${printable(line)}\n`).join('');
  const error = await new Promise((done) => process[stream].write(text, done));
  if (error && stream === 'stdout') throw fileError('write', 'standard output', error);
}
