import { setImmediate as nextTurn } from 'node:timers/promises';
import { throwIfAborted } from '../../run-options.js';

/** As long as `Graph.from` reads rows without a turn. */
const TURN_MS = 4;

/** Like `map`, but the event loop turns every few milliseconds. */
export async function mapInTurns<Item, Result>(
  items: ArrayLike<Item>,
  convert: (item: Item, index: number) => Result,
  signal?: AbortSignal,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let i = 0, turnStart = performance.now(); i < items.length; i++) {
    results.push(convert(items[i], i));
    if (performance.now() - turnStart < TURN_MS) continue;
    await nextTurn();
    throwIfAborted(signal);
    turnStart = performance.now();
  }
  return results;
}
