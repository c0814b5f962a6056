import type { AnyAttribute, NodeId } from '../../../graph/types.js';
import type { RunOptions } from '../../../run-options.js';
import type { Column, NodeTableOptions, TextOptions } from '../options.js';

export const JOINS = ['id', 'position'] as const;
export type Join = (typeof JOINS)[number];

export interface VectorReadOptions extends TextOptions, RunOptions {
  /** One column of lists, or the columns of numbers, where 'a:z' is a range. Default: told from the values. */
  columns?: readonly Column[];
  /** Default: one with a name such as `id`, or a first column of distinct words. */
  idColumn?: Column;
  /** A table of further attributes, joined by id, or by position if the vectors have no ids. */
  nodes?: string | NodeTableOptions;
  /** Whether the ids in `nodes` say which vector a row has, or its position does. Vectors without ids count from 0. */
  join?: Join;
}

export interface FileVectors {
  /** One vector after another. They have 64 bits where 32 would lose what tells them apart. */
  values: Float32Array | Float64Array;
  dimension: number;
  ids?: NodeId[];
  /** The other columns. */
  attributes?: Record<string, AnyAttribute[]>;
  /** What was guessed or skipped. */
  notes: string[];
}
