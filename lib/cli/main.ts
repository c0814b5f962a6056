#!/usr/bin/env node
import { CommanderError } from 'commander';
import { BlockfitError } from '../errors.js';
import { endIfInterrupted } from './interrupt.js';
import { checkRedisPlacement } from './messages.js';
import { buildProgram } from './program.js';
import { clearProgress, remark } from './terminal.js';

const FAILURE = 1;
const MISUSE = 2;

function isClosedPipe(error: unknown): boolean {
  const { code, cause } = (error ?? {}) as NodeJS.ErrnoException;
  return code === 'EPIPE' || (cause !== undefined && isClosedPipe(cause));
}

/** Says what went wrong, unless that is said or needs no saying, and gives the exit code. */
function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : MISUSE;
  if (isClosedPipe(error)) return 0;
  if (error instanceof BlockfitError) {
    remark('error', error.message);
    return error.code === 'INVALID_ARGUMENT' ? MISUSE : FAILURE;
  }
  const lines = String((error as Error)?.stack ?? error).split('\n');
  for (const line of lines) remark('error', line);
  return FAILURE;
}

async function main(args: string[]): Promise<void> {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error) => {
    if (!isClosedPipe(error)) process.exitCode = FAILURE;
  });
  try {
    checkRedisPlacement(args);
    await buildProgram(args).parseAsync(args, { from: 'user' });
    endIfInterrupted();
  } catch (error) {
    endIfInterrupted();
    process.exitCode = explain(error);
  }
  clearProgress();
}

void main(process.argv.slice(2));
