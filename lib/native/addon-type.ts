export type JobListener = (event: 'progress' | 'done' | 'failed', payload: unknown) => void;

/** What native/binding/module.cpp exports. */
export interface Addon {
  configure(threads: number): { threads: number; simd: 'avx2' | 'baseline' };
  call(name: string, args: object): unknown;
  /** Returns a function that cancels the job. */
  start(
    name: string,
    args: object,
    threads: number,
    reportsProgress: boolean,
    listener: JobListener,
  ): () => void;
}
