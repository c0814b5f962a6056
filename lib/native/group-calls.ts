import type { NativeEstimates, NativeModel, SparseRows } from './fit-calls.js';
import type { GraphHandle, NativeGraph } from './graph-calls.js';
import type { BlockArgs, DegreeArgs } from './sample-calls.js';

export const GROUP_ALGORITHMS = ['auto', 'spherical', 'score', 'variational'] as const;

/** How to fit within a group. */
export interface GroupArgs {
  method: (typeof GROUP_ALGORITHMS)[number];
  model: NativeModel;
  maxK: number;
}

/** Group g is nodes[starts[g]] up to nodes[starts[g + 1]], in rising order. The largest comes first. */
export interface NativeDivision {
  groups: Int32Array;
  starts: Uint32Array;
  nodes: Uint32Array;
}

/** Labels count from 0 in each group, and follow the order of `NativeDivision.nodes`. */
export interface InnerLabels {
  labels: Int32Array;
  converged: boolean;
}

export interface GroupCalls {
  /** Given `groups`, it only numbers and lists them. */
  divide(args: {
    graph: GraphHandle;
    division: string;
    model: NativeModel;
    groups?: Int32Array;
    count?: number;
    delta?: number;
  }): NativeDivision;
  /** Each edge among the rising `nodes` once. `values` is empty unless the graph is weighted. */
  cutGroup(args: { graph: GraphHandle; nodes: Uint32Array }): SparseRows;
  fitGroup(args: GroupArgs & { graph: GraphHandle }): InnerLabels;
  fitGroups(args: GroupArgs & { graph: GraphHandle; groups: Int32Array }): InnerLabels;
  combineGroups(args: {
    graph: GraphHandle;
    groups: Int32Array;
    inner: Int32Array;
    model: string;
  }): NativeEstimates & { labels: Int32Array; groupOfCommunity: Int32Array };
  sampleGrouped(
    args: BlockArgs &
      DegreeArgs & { groupOfCommunity: Int32Array; within: Float64Array; between: Float64Array },
  ): {
    graph: NativeGraph;
    labels: Int32Array;
    groups: Int32Array;
    degreeParameters: Float64Array;
    connectivity: Float64Array;
  };
}
