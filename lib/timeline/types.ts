import type { FitOptions, FitResult } from '../fit/types.js';
import type { NodeId, Time } from '../graph/types.js';
import type { RunOptions } from '../run-options.js';

export interface TimelineOptions extends RunOptions, Pick<FitOptions, 'structure' | 'weights'> {
  /** The number of communities in the whole timeline. A slice may lack some of them. Default 'auto'. */
  k?: number | 'auto';
  /** The time of each slice. Default: the graphs' own, from `readTimeline`, or else their positions. */
  times?: readonly (Time | Date)[];
}

interface EventOfAnyKind {
  /** That of the first slice in which things are different. */
  time: Time;
  /** Its position. */
  slice: number;
  /** The community that begins or stops. */
  community: number;
  /** The nodes that split off or merged; for a birth or an end, the members in the first or last slice. */
  size: number;
}

export type TimelineEvent = EventOfAnyKind &
  ({ kind: 'born' | 'ended' } | { kind: 'split'; from: number } | { kind: 'merged'; into: number });

/** Nodes that have the label `from` in one slice and `to` in the next. */
export interface Flow {
  /** The position of the later slice. */
  slice: number;
  /** Null for nodes that the earlier slice lacks. */
  from: number | null;
  /** Null for nodes that the later slice lacks. */
  to: number | null;
  count: number;
}

/** A node in one slice. */
export interface HistoryEntry {
  time: Time;
  slice: number;
  community: number;
  confidence: number;
}

/** One start of the search, and what came of it. */
export interface TimelineAttempt {
  /** The most slices in one of its windows. */
  pooling: number;
  k: number;
  /** In nats, over a single community. */
  evidence: number;
}

/** What is saved of a timeline, and what JSON keeps. */
export interface TimelineData {
  /** An ordinary result for each graph. A number means the same community in all, so some go unused in each. */
  slices: FitResult[];
  times: Time[];
  /** The number of communities in the whole timeline. */
  k: number;
  structure: 'communities' | 'roles';
  /** In order of time. */
  events: TimelineEvent[];
  flows: Flow[];
  /** The learned chance that a node is in the same community one slice later. */
  persistence: number;
  /** The number of slices in a window of the start that won. */
  pooling: number;
  attempts: TimelineAttempt[];
  /** The nodes of all slices. They are listed on first use. */
  ids: readonly NodeId[];
  /** Sentences to show to a reader. */
  warnings: string[];
}

export interface Timeline extends TimelineData {
  /** The node's community in each slice that has it. */
  history(id: NodeId): HistoryEntry[];
}
