import type { NativeFit } from './fit-calls.js';
import type { GraphHandle } from './graph-calls.js';

export interface NativeEvent {
  slice: number;
  kind: 'born' | 'ended' | 'split' | 'merged';
  community: number;
  /** That from which it split, or into which it merged. */
  other: number;
  size: number;
}

export interface NativeTimeline {
  /** Nothing for a slice without nodes. */
  slices: (NativeFit | undefined)[];
  k: number;
  structure: 'communities' | 'roles';
  persistence: number;
  events: NativeEvent[];
  /** A label of −1 stands for being absent. */
  flows: Record<'slices' | 'from' | 'to' | 'counts', Int32Array>;
  attempts: { pooling: number; k: number; evidence: number }[];
  chosen: number;
  converged: boolean;
}

export interface TimelineCalls {
  fitTimeline(args: {
    /** `nodes` has each node's place among those of all slices. */
    slices: { graph: GraphHandle; nodes: Uint32Array }[];
    nodeCount: number;
    k?: number;
    structure: string;
    hasCounts: boolean;
  }): NativeTimeline;
}
