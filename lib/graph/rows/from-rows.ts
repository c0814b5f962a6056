// Builds a graph from a source of rows, and lets the event loop turn all the while.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { runNative } from '../../native/invoke.js';
import { abortError, checkOptions, type RunOptions, throwIfAborted } from '../../run-options.js';
import { flag, list, optional } from '../../validate.js';
import { flagsOf, type GraphParts } from '../builders.js';
import type { RowBuildOptions } from '../types.js';
import { RowCollector } from './collector.js';
import { FIELD_OPTIONS, RowLayout } from './layout.js';
import { openSource, type Source } from './source.js';

const OPTIONS = ['directed', 'weighted', 'signed', 'ids', 'nodeCount', ...FIELD_OPTIONS];
/** The longest that rows are read without a turn of the loop. It leaves most of 20 ms to the garbage collector. */
const SLICE_MS = 4;
/** Reading the clock costs about as much as a row. */
const STEPS_PER_LOOK = 64;

/** What becomes of the rows once all are read. */
export interface RowUse<Result> {
  /** The field of a row that holds its time, if it has one. */
  time?: string | number;
  finish(collector: RowCollector, run: RunOptions): Promise<Result>;
}

const AS_ONE_GRAPH: RowUse<GraphParts> = {
  finish: async (collector, run) =>
    collector.partsOf(await runNative('graphFromRows', collector.finish(), run)),
};

/** A typed array is copied as one, which takes no time for each id. */
function copied(ids: ArrayLike<unknown>): ArrayLike<unknown> {
  return Array.isArray(ids) ? ids.slice() : Uint8Array.prototype.slice.call(ids);
}

/** Waits for a source until the signal aborts. `Promise.race` would keep every row alive, through the signal. */
class Waiter {
  #reject?: (error: unknown) => void;
  readonly #onAbort = (): void => this.#reject?.(abortError(this.signal as AbortSignal));

  constructor(private readonly signal?: AbortSignal) {
    signal?.addEventListener('abort', this.#onAbort);
  }

  wait<Value>(answer: Value | PromiseLike<Value>): Value | PromiseLike<Value> {
    if (!this.signal) return answer;
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      Promise.resolve(answer).then(resolve, reject);
      if (this.signal?.aborted) this.#onAbort();
    });
  }

  stop(): void {
    this.signal?.removeEventListener?.('abort', this.#onAbort);
  }
}

class RowReader<Result> {
  /** Whether the source has run out, and so has closed itself. */
  isDrained = false;
  readonly waiter: Waiter;
  readonly #layout: RowLayout;
  readonly #collector: RowCollector;
  readonly #run: RunOptions;
  readonly #onProgress: RunOptions['onProgress'];
  #steps = 0;
  #sliceStart = performance.now();

  /** Takes all that it needs of the options, as the caller may change them while rows are read. */
  constructor(
    options: RowBuildOptions,
    private readonly use: RowUse<Result>,
  ) {
    const { directed, signed, weight, nodeCount, threads, signal } = options;
    const ids = optional(options.ids, (value) => copied(list('ids', value)));
    this.#layout = new RowLayout('rows', options, use.time);
    const weighted = weight === undefined ? options.weighted : flag('weighted', options.weighted, true);
    this.#collector = new RowCollector(this.#layout, flagsOf({ directed, weighted, signed }), {
      nodeCount,
      ids,
    });
    this.#onProgress = options.onProgress;
    this.#run = { threads, signal };
    this.waiter = new Waiter(signal);
  }

  async build(source: Source): Promise<Result> {
    const collector = this.#collector;
    try {
      throwIfAborted(this.#run.signal);
      for (const chunk of collector.nodeChunks())
        collector.acceptNodes(await runNative('addNodes', chunk, this.#run));
      await this.#read(source);
      await this.#flush();
      return await this.use.finish(collector, this.#run);
    } finally {
      collector.release();
    }
  }

  async #read(source: Source): Promise<void> {
    for (;;) {
      const next = source.next();
      const step = (source.isAsync ? await this.waiter.wait(next) : next) as IteratorResult<unknown>;
      if (step.done) break;
      if (this.#layout.isBatch(step.value)) {
        for (const row of step.value) {
          this.#collector.add(row);
          if (this.#isPauseDue()) await this.#pause();
        }
      } else {
        this.#collector.add(step.value);
      }
      if (this.#isPauseDue()) await this.#pause();
    }
    this.isDrained = true;
  }

  #isPauseDue(): boolean {
    if (this.#collector.isFull) return true;
    return ++this.#steps % STEPS_PER_LOOK === 0 && performance.now() - this.#sliceStart > SLICE_MS;
  }

  async #pause(): Promise<void> {
    await (this.#collector.isFull ? this.#flush() : nextTurn());
    throwIfAborted(this.#run.signal);
    this.#sliceStart = performance.now();
  }

  async #flush(): Promise<void> {
    const chunk = this.#collector.takeChunk();
    this.#collector.acceptChunk(chunk, await runNative('addRows', chunk, this.#run));
    this.#onProgress?.({ stage: 'rows', done: this.#collector.rowCount, total: 0 });
  }
}

/** `useOf` checks the options in `otherKeys`. It is called here so that a bad one closes the source too. */
export async function readRows<Result>(
  rows: unknown,
  options: RowBuildOptions,
  otherKeys: string[],
  useOf: () => RowUse<Result>,
): Promise<Result> {
  const source = openSource(rows);
  let reader: RowReader<Result> | undefined;
  try {
    checkOptions(options, [...OPTIONS, ...otherKeys]);
    reader = new RowReader(options, useOf());
    return await reader.build(source);
  } catch (error) {
    try {
      // An async generator ends only when it next yields, so an abort does not wait for that.
      if (!reader?.isDrained) await (reader ? reader.waiter.wait(source.close()) : source.close());
    } catch {
      // As in a `for` loop, the first error is the one to report.
    }
    throw error;
  } finally {
    reader?.waiter.stop();
  }
}

export function partsFromRows(rows: unknown, options: RowBuildOptions): Promise<GraphParts> {
  return readRows(rows, options, [], () => AS_ONE_GRAPH);
}
