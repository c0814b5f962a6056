// The core as WebAssembly. Its memory is small and unknown to the garbage collector, so this file manages it.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { clearInterval, setInterval } from 'node:timers';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { BlockfitError } from '../errors.js';
import type { Addon } from './addon-type.js';

/** What native/binding/wasm_host.cpp calls. */
interface Host {
  copyIn(array: ArrayBufferView, address: number): void;
  copyOut(address: number, length: number): ArrayBuffer;
  freeWith(handle: object, address: number): void;
}

interface Core {
  wasmMemory: WebAssembly.Memory;
  emnapiInit(options: { context: unknown }): Addon;
  _malloc(bytes: number): number;
  _free(address: number): void;
  _freeHeld(address: number): void;
  _bytesInUse(): number;
}

const LIMIT = 2 ** 32;
/** A call starts only if this much is free, so that there is always room to report its failure. */
const RESERVE = 2 ** 22;
/** Garbage is collected when this share of the room that the last collection left has been taken. */
const GARBAGE_SHARE = 1 / 16;
/** Counting the bytes in use walks the heap, and gets at most this share of the time. */
const COUNTING_SHARE = 1 / 50;

let collector: (() => void) | undefined;

function collectGarbage(): void {
  const runtime = globalThis as { gc?: () => void; Bun?: { gc(now: boolean): void } };
  collector ??= runtime.Bun ? () => runtime.Bun?.gc(true) : runtime.gc;
  if (!collector) {
    setFlagsFromString('--expose-gc');
    collector = runInNewContext('gc') as () => void;
    setFlagsFromString('--no-expose-gc');
  }
  collector();
}

class Heap {
  readonly core: Core;
  private readonly handles = new Map<number, WeakRef<object>>();
  private readonly registry = new FinalizationRegistry<number>((address) => this.free(address));
  private leastInUse = 0;
  private nextCount = 0;
  private hasRunOut = false;

  constructor(instantiate: (host: Host) => Core) {
    this.core = instantiate({
      copyIn: ({ buffer, byteOffset, byteLength }, address) =>
        this.bytes(address, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength)),
      copyOut: (address, length) => this.bytes(address, length).slice().buffer,
      freeWith: (handle, address) => {
        const reference = new WeakRef(handle);
        this.handles.set(address, reference);
        this.registry.register(handle, address, reference);
      },
    });
  }

  /** To be called before each call. */
  makeRoom(): void {
    if (this.hasRunOut || this.hasGrown() || !this.hasReserve()) this.collect();
    if (!this.hasReserve())
      throw new BlockfitError('TOO_LARGE', 'The graphs and fits in use fill the 4 GB that WebAssembly has');
  }

  noteFailure(error: unknown): void {
    this.hasRunOut ||= (error as { blockfitCode?: string }).blockfitCode === 'TOO_LARGE';
  }

  private bytes(address: number, length: number): Uint8Array {
    const memory = this.core.wasmMemory;
    // This thread may not have heard yet that another has grown the memory.
    if (address + length > memory.buffer.byteLength) memory.grow(0);
    return new Uint8Array(memory.buffer, address, length);
  }

  private hasReserve(): boolean {
    const block = this.core._malloc(RESERVE);
    this.core._free(block);
    return block !== 0;
  }

  private hasGrown(): boolean {
    const start = performance.now();
    if (start < this.nextCount) return false;
    const inUse = this.core._bytesInUse();
    this.nextCount = start + (performance.now() - start) / COUNTING_SHARE;
    this.leastInUse = Math.min(this.leastInUse, inUse);
    return inUse - this.leastInUse > GARBAGE_SHARE * (LIMIT - this.leastInUse);
  }

  /** The registry would free them too, but only after the call that needs the room. */
  private collect(): void {
    collectGarbage();
    for (const [address, reference] of this.handles) if (!reference.deref()) this.free(address);
    this.leastInUse = this.core._bytesInUse();
    this.hasRunOut = false;
  }

  private free(address: number): void {
    this.registry.unregister(this.handles.get(address) as object);
    this.handles.delete(address);
    this.core._freeHeld(address);
  }
}

/** `root` is the package's folder. */
export function loadWasm(root: string): Addon {
  const load = createRequire(join(root, 'package.json'));
  const heap = new Heap(load(join(root, 'prebuilds/wasm32/blockfit.cjs')));
  const context = load('@emnapi/runtime').createContext();
  // It would shut down when the event loop first runs dry, though a 'beforeExit' listener may go on.
  context.suppressDestroy();
  const addon = heap.core.emnapiInit({ context });
  const withRoom = <T>(call: () => T): T => {
    try {
      heap.makeRoom();
      return call();
    } catch (error) {
      heap.noteFailure(error);
      throw error;
    }
  };
  return {
    configure: addon.configure,
    call: (name, args) => withRoom(() => addon.call(name, args)),
    start(name, args, threads, reportsProgress, listener) {
      const cancel = withRoom(() =>
        addon.start(name, args, threads, reportsProgress, (event, payload) => {
          if (event !== 'progress') clearInterval(awake);
          if (event === 'failed') heap.noteFailure(payload);
          listener(event, payload);
        }),
      );
      // Under Deno, nothing else keeps the process from ending while the job runs.
      const awake = setInterval(() => {}, 2 ** 30);
      return cancel;
    },
  };
}
