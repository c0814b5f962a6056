// Goes in front of Emscripten's loader, and hides two names from it.
// biome-ignore-all lint/correctness/noUnusedVariables: the loader uses them

// It would set the program's global Worker.
const global = require('node:worker_threads').workerData === 'em-pthread' ? globalThis : {};

// The program's flags and preloaded modules are not for the pool's threads, and some would stop them.
class Worker extends require('node:worker_threads').Worker {
  constructor(file, options) {
    super(file, { ...options, execArgv: [], env: {} });
  }
}
