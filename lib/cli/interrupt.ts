// Ctrl-C and its kin: abort the work, let it tidy up for a moment, then die of the signal as shells expect.
import { constants } from 'node:os';
import { removeDrafts } from '../io/write/sink.js';
import { clearProgress } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const GRACE_MS = 600;

const controller = new AbortController();
let received: NodeJS.Signals | undefined;
let isSaving = false;

function onSignal(name: NodeJS.Signals): void {
  endIfInterrupted();
  received = name;
  controller.abort();
  if (!isSaving) setTimeout(endIfInterrupted, GRACE_MS);
}

/** For work that hears the abort and then saves what it has, however long that takes. A second signal still ends it. */
export async function outlastInterrupt<Value>(work: () => Promise<Value>): Promise<Value> {
  isSaving = true;
  try {
    return await work();
  } finally {
    isSaving = false;
    endIfInterrupted();
  }
}

export function catchSignals(): AbortSignal {
  for (const name of SIGNALS) process.on(name, onSignal);
  return controller.signal;
}

/** From here on the signals end the process at once, even in a call that blocks, as a write to a pager does. */
export function releaseSignals(names: readonly NodeJS.Signals[] = SIGNALS): void {
  clearProgress();
  for (const name of names) process.off(name, onSignal);
}

export function endIfInterrupted(): void {
  if (!received) return;
  removeDrafts();
  releaseSignals();
  // Windows has no signals to die of: it would end with code 1, or throw for SIGHUP.
  if (process.platform === 'win32') process.exit(128 + constants.signals[received]);
  process.kill(process.pid, received);
}
