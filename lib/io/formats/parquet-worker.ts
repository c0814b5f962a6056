// The thread that parquet.ts starts. It sends a piece of CSV, and waits to be asked for the next.
import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { BlockfitError } from '../../errors.js';
import type { ParquetJob, ParquetMessage } from './parquet.js';
import { loadLibrary } from './parquet-library.js';
import { ParquetTable } from './parquet-table.js';

async function convert(port: MessagePort, job: ParquetJob): Promise<ParquetMessage> {
  const table = new ParquetTable(await loadLibrary(), job);
  try {
    for (const csv of table.csv()) {
      port.postMessage({ csv, lists: table.lists } satisfies ParquetMessage);
      table.lists.clear();
      await once(port, 'message');
    }
    return { notes: [...table.notes] };
  } catch (error) {
    return {
      code: error instanceof BlockfitError ? error.code : 'IO_ERROR',
      message: (error as Error).message,
    };
  }
}

// A failure to load the library is left unhandled, and reaches the main thread as the worker's error.
const port = parentPort as MessagePort;
void convert(port, workerData).then((outcome) => port.postMessage(outcome));
