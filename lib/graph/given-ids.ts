// Ids as callers give them, and as graphs keep them.
import { areGraphIds } from './lazy-ids.js';
import type { NodeId } from './types.js';

/** A BigInt becomes its decimal text, which is exact and which JSON can hold. What is no id gives undefined. */
export function idFrom(value: unknown): NodeId | undefined {
  if (typeof value === 'string' || (typeof value === 'number' && Number.isFinite(value))) return value;
  return typeof value === 'bigint' ? String(value) : undefined;
}

/** Whether this number may be the rounding of another id. */
export function isUnsafeId(id: NodeId): boolean {
  return typeof id === 'number' && Math.abs(id) > Number.MAX_SAFE_INTEGER;
}

/** The note of a graph with such an id, if it has one. */
export function unsafeIdNotes(example: NodeId | undefined): string[] {
  if (example === undefined) return [];
  return [
    `Some ids, such as ${example}, are numbers beyond 2^53, where different ids round to one node; give them as strings or BigInts.`,
  ];
}

/** A list of ids with its BigInts as text. Anything else is left for the caller to check. */
export function withoutBigInts(ids: unknown): unknown {
  if (ids instanceof BigInt64Array || ids instanceof BigUint64Array) return Array.from(ids, String);
  if (!Array.isArray(ids) || areGraphIds(ids) || !ids.some((id) => typeof id === 'bigint')) return ids;
  return ids.map((id) => idFrom(id) ?? id);
}
