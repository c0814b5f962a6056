import '../native/bundled.js';

export { type RedisExecutorOptions, redisExecutor } from './executor.js';
export { type RunningWorker, startWorker, type WorkerOptions } from './worker.js';
