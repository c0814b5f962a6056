// Turn the text of a flag into a value. Ranges are for the library to check.
import { InvalidArgumentError } from 'commander';
import type { Column } from '../io/read/options.js';
import type { Correlation } from '../sample/correlated.js';

const MAX_CANDIDATES = 10_000;

function expected(what: string): never {
  throw new InvalidArgumentError(`Expected ${what}.`);
}

export function number(text: string): number {
  return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : expected('a number');
}

export function numberOrAuto(text: string): number | 'auto' {
  return text === 'auto' ? text : number(text);
}

type Weights = Record<string, number> | 'auto';

export function weights(text: string, earlier: Weights = {}): Weights {
  if (text === 'auto') return text;
  const [, name, value] = /^(.*)=([^=]+)$/s.exec(text) ?? expected('NAME=NUMBER');
  return { ...(earlier === 'auto' ? {} : earlier), [name]: number(value) };
}

type Kinds = Record<string, string> | 'auto';

/** Such as zip=category,bio=words. A name may have a comma of its own. */
export function kinds(text: string, earlier: Kinds = {}): Kinds {
  if (text === 'auto') return text;
  const pairs = text.split(/(?<==\w+),/).map((part) => {
    const [, name, kind] = /^(.+)=(\w+)$/s.exec(part.trim()) ?? expected('NAME=KIND');
    return [name, kind];
  });
  return { ...(earlier === 'auto' ? {} : earlier), ...Object.fromEntries(pairs) };
}

type GridValues = Record<string, unknown[]>;

/** Such as meanDegree=4,8 or model=sbm,dcsbm or sizes=[50,50],[20,80]. */
export function gridValues(text: string, earlier: GridValues = {}): GridValues {
  const [, name, values] = /^([^=]+)=(.+)$/s.exec(text) ?? expected('NAME=VALUE,VALUE');
  const scalar = (part: string): unknown => {
    if (part === '') expected('a value between each two commas');
    return /^(true|false|null)$/.test(part)
      ? JSON.parse(part)
      : Number.isNaN(Number(part))
        ? part
        : number(part);
  };
  if (!/[[{"]/.test(values))
    return { ...earlier, [name]: values.split(',').map((part) => scalar(part.trim())) };
  try {
    return { ...earlier, [name]: JSON.parse(`[${values}]`) };
  } catch {
    return expected('lists and objects in JSON, such as sizes=[50,50],[20,80]');
  }
}

export function index(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : expected('a whole number from 0');
}

export function numbers(text: string): number[] {
  return text.split(',').map(number);
}

export function numberOrList(text: string): number | number[] {
  return text.includes(',') ? numbers(text) : number(text);
}

export function rows(text: string): number[][] {
  return text.split(/[;/]/).map(numbers);
}

export function blockCounts(text: string): number | [number, number] | 'auto' {
  if (text === 'auto') return text;
  if (!/^[1-9]\d*(,[1-9]\d*)?$/.test(text)) expected("a whole number from 1, or 'auto'");
  return numberOrList(text) as number | [number, number];
}

export function level(text: string): number {
  const value = number(text);
  return value > 0 && value < 1 ? value : expected('a level between 0 and 1, such as 0.95');
}

/** Such as 2-5,8. */
export function candidates(text: string): number[] {
  return text.split(',').flatMap((part) => {
    const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!(length >= 1 && length <= MAX_CANDIDATES))
      expected(`numbers or rising ranges of at most ${MAX_CANDIDATES}, such as 2-5,8`);
    return Array.from({ length }, (_, i) => Number(first) + i);
  });
}

export function column(text: string): Column {
  return /^\d+$/.test(text) ? Number(text) : text;
}

export function columns(text: string): Column[] {
  return text.split(',').map((part) => column(part.trim()));
}

export function delimiter(text: string): string {
  return text === 'tab' || text === '\\t' ? '\t' : text === 'space' ? ' ' : text;
}

export function correlation(text: string): Correlation {
  const [, kind, rho] = /^(equal|decaying):(.+)$/.exec(text) ?? expected('equal:RHO or decaying:RHO');
  return kind === 'equal' ? { equal: number(rho) } : { decaying: number(rho) };
}

export function rangeOrCorrelation(text: string): number[] | Correlation {
  return text.includes(':') ? correlation(text) : numbers(text);
}

/** `earlier` is false after the flag's --no- form. */
export function repeated(text: string, earlier: string[] | false = []): string[] {
  return [...(earlier || []), text];
}
