// Spells Parquet's values so that two that differ are never spelt alike, and so that no type is refused.
import { isUtf8 } from 'node:buffer';
import type { SchemaElement } from 'hyparquet' with { 'resolution-mode': 'import' };
import type { Library } from './parquet-library.js';
import type { Spelling, Stored } from './parquet-pages.js';

/** The digits of a second that each unit has. */
const UNIT_DIGITS: Record<string, number> = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const JULIAN_DAY_OF_1970 = 2_440_588n;
const MAX_DECIMAL_BYTES = 128;
const MAX_SCALE = 400;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export const hexOf = (value: Stored): string => (value as Buffer).toString('hex');

function textOf(value: Stored): string {
  const text = value.toString();
  return text.includes('\ufffd') && !isUtf8(value as Buffer) ? hexOf(value) : text;
}

/** The fewest digits that `isSame` takes for the value. */
function shortest(value: number, isSame: (candidate: number) => boolean): string {
  const exponent = Math.floor(Math.log10(Math.abs(value)));
  for (let digits = 1; digits <= 9 && Number.isFinite(exponent); digits++) {
    // Rounding by an exact power of ten is several times faster than through text.
    const scale = POWERS_OF_TEN[digits - 1 - exponent];
    const candidate = scale ? Math.round(value * scale) / scale : Number(value.toPrecision(digits));
    if (isSame(candidate)) return String(candidate);
  }
  return String(value);
}

function float16Of(value: Stored): string {
  const bits = (value as Buffer).readUInt16LE();
  const [sign, rest] = [bits >> 15 ? -1 : 1, bits & 0x7fff];
  if (rest >= 0x7c00) return String(rest === 0x7c00 ? sign * Infinity : Number.NaN);
  const sizeOf = (code: number): number =>
    code < 1024 ? code * 2 ** -24 : (1024 + (code & 1023)) * 2 ** ((code >> 10) - 25);
  const [below, size, above] = [rest - 1, rest, rest + 1].map(sizeOf);
  return shortest(sign * size, (near) => 2 * sign * near > below + size && 2 * sign * near < size + above);
}

function decimalOf(value: Stored, scale: number): string {
  if (typeof value === 'object' && value.length > MAX_DECIMAL_BYTES) return hexOf(value);
  const whole =
    typeof value === 'object' ? BigInt.asIntN(8 * value.length, BigInt(`0x0${hexOf(value)}`)) : BigInt(value);
  if (!(scale > 0 && scale <= MAX_SCALE)) return scale ? `${whole}e${-scale}` : String(whole);
  const digits = String(whole < 0n ? -whole : whole).padStart(scale + 1, '0');
  const fraction = digits.slice(-scale).replace(/0+$/, '');
  return `${whole < 0n ? '-' : ''}${digits.slice(0, -scale)}${fraction && '.'}${fraction}`;
}

/** ISO 8601, with more than milliseconds only where there is more. A time beyond the calendar stays a count. */
function timeOf(count: bigint, digits: number, zone = 'Z'): string {
  const perMillisecond = 10n ** BigInt(digits - 3);
  const rest = ((count % perMillisecond) + perMillisecond) % perMillisecond;
  const date = new Date(Number((count - rest) / perMillisecond));
  if (Number.isNaN(date.getTime())) return String(count);
  const finer = String(rest)
    .padStart(digits - 3, '0')
    .replace(/0+$/, '');
  return `${date.toISOString().slice(0, -1)}${finer}${zone}`;
}

function int96Of(value: Stored): string {
  const days = BigInt((value as Buffer).readInt32LE(8)) - JULIAN_DAY_OF_1970;
  return timeOf(days * 86_400_000_000_000n + (value as Buffer).readBigInt64LE(), 9);
}

/** A value that is not what its type says is still a value. */
function orElse(spell: Spelling, fallback: Spelling): Spelling {
  return (value) => {
    try {
      return spell(value);
    } catch {
      return fallback(value);
    }
  };
}

/** Older writers store text so too. */
export function isBareBinary({ type, logical_type, converted_type }: SchemaElement): boolean {
  return type === 'BYTE_ARRAY' && !logical_type && !converted_type;
}

export function spellingOf(element: SchemaElement, library: Library, keepsWallClock = false): Spelling {
  const { type, logical_type: logical, converted_type: converted = '' } = element;
  const kind: string = logical?.type ?? converted;
  if (kind === 'DECIMAL') {
    const scale = logical?.type === 'DECIMAL' ? logical.scale : element.scale;
    return (value) => decimalOf(value, scale ?? 0);
  }
  if (type === 'INT32' || type === 'INT64') {
    const isWallClock = kind === 'DATE' || (logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC);
    const zone = keepsWallClock && isWallClock ? '' : 'Z';
    if (kind === 'DATE') return (value) => timeOf(BigInt(value as number) * 86_400_000n, 3, zone);
    const unit = logical?.type === 'TIMESTAMP' ? logical.unit : /^TIMESTAMP_(.*)/.exec(converted)?.[1];
    if (unit) return (value) => timeOf(BigInt(value as bigint), UNIT_DIGITS[unit], zone);
    if (logical?.type === 'INTEGER' ? logical.isSigned : !converted.startsWith('UINT')) return String;
    return (value) => String(typeof value === 'bigint' ? BigInt.asUintN(64, value) : Number(value) >>> 0);
  }
  if (type === 'FLOAT') return (value) => shortest(value as number, (near) => Math.fround(near) === value);
  if (type === 'DOUBLE' || type === 'BOOLEAN') return String;
  if (type === 'INT96') return int96Of;
  if (kind === 'FLOAT16') return orElse(float16Of, hexOf);
  if (kind === 'UUID') return (value) => hexOf(value).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  if (kind === 'GEOMETRY' || kind === 'GEOGRAPHY')
    return orElse((value) => JSON.stringify(library.geometry(value as Buffer)), hexOf);
  if (kind === 'JSON') {
    // Only a string is parsed, as a number could lose digits.
    const unquoted = (text: string): string =>
      text[0] === '"' ? JSON.parse(text) : text === 'null' ? '' : text;
    return orElse((value) => unquoted(textOf(value)), textOf);
  }
  return /^(STRING|UTF8|ENUM)$/.test(kind) || isBareBinary(element) ? textOf : hexOf;
}
