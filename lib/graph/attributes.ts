// What a node's attribute may hold: one value, or a list of them.
import { isList } from '../validate.js';
import type { AnyAttribute, AttributeList, AttributeValue } from './types.js';

export function isAttributeValue(value: unknown): value is AttributeValue {
  return (
    value === null || typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
  );
}

/** A typed array has items of one type, so its first speaks for all. */
export function isAttributeList(value: unknown): value is AttributeList {
  return Array.isArray(value) ? value.every(isAttributeValue) : isList(value) && typeof value[0] !== 'bigint';
}

export const isAttribute = (value: unknown): value is AnyAttribute =>
  isAttributeValue(value) || isAttributeList(value);

/** Lists are copied on their way into a graph and out of it, since frozen numbers take three times the memory. */
export function copied(value: AnyAttribute): AnyAttribute {
  if (isAttributeValue(value)) return value;
  // A Buffer's own `slice` shares its memory.
  return Array.isArray(value)
    ? Array.from(value, (item) => item ?? null)
    : Uint8Array.prototype.slice.call(value);
}

/** For places that hold only one value, a list is spelt as JSON. */
export function spelt(value: AnyAttribute): AttributeValue {
  return isAttributeValue(value) ? value : JSON.stringify(Array.from(value));
}

/** Whether a column has lists and nothing else. */
export function holdsLists(column: readonly AnyAttribute[]): boolean {
  return column.some(isList) && column.every((value) => value === null || isList(value));
}
