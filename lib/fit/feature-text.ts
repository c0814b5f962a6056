// What one cell of text spells: words, a number, a list of numbers, or that its value is missing.
import { mostCommon } from '../io/read/rows.js';
import { type DecimalMark, isMissing, parseDecimal } from '../io/read/values.js';

/** C++ and C# are words of their own, as is an emoji. */
const WORD = /[\p{L}\p{M}\p{N}]+(?:\+\+|#)?|\p{Extended_Pictographic}/gu;
/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** Where a word starts within loadRow, parseXMLFile or utf8Decode, but not within URLs or 3D. */
export const HUMP = /(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\p{N}])(?=\p{Lu}\p{Ll}{2})/u;

/** Marks that may also be a category, so that the table reader leaves them. */
const NO_VALUE = /^(none|nil|null|undefined|missing|n\/?a|<na>|[+-]?nan|nat|[?.-])$/i;
/** How JSON, Python, NumPy, PyTorch, R and PostgreSQL open a list. */
const OPENING = /^(?:(?:(?:np\.)?array|tensor|list|c)?[[{(]\s*){1,4}/i;
/** The brackets that close it, with remarks such as dtype=float32. */
const CLOSING = /^[\]})\s]+(?:,\s*\w+=.*\))?$/s;
const NUMPY_NUMBER = /np\.\w+\(([^()]*)\)/g;
/** A number after a currency, as in -US$5, or before a unit, as in 5%, 5 € and 5 kg. */
const AMOUNT = /^([+-]?)(?:([A-Z]{0,2}\p{Sc})\s?)?([+-]?[\d.,]+)(\s?[%\p{Sc}]|\s\p{L}{1,3})?$/u;
const MARKS: DecimalMark[] = ['.', ','];
/** The marks between thousands that nothing else explains. */
const THOUSANDS = /(?<=\d)['\u00a0\u202f](?=\d{3})/g;

let segmenter: Intl.Segmenter | undefined;

/** The words as they are spelt. */
export const runsOf = (text: string): string[] => text.normalize('NFKC').match(WORD) ?? [];

/** In lower case. With `isWhole`, the names in camel case for which it does not hold are split. */
export function wordsOf(text: string, isWhole?: (word: string) => boolean): string[] {
  const plain = text.normalize('NFKC');
  const spaced = isWhole
    ? plain.replace(WORD, (run) => (isWhole(run.toLowerCase()) ? run : run.split(HUMP).join(' ')))
    : plain;
  const runs = spaced.toLowerCase().match(WORD) ?? [];
  if (!runs.some((run) => UNSPACED.test(run))) return runs;
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return runs.flatMap((run) => Array.from(segmenter?.segment(run) ?? [], ({ segment }) => segment));
}

/** Whether this stands for a missing value where numbers are expected. */
export function isGap(value: unknown): boolean {
  if (typeof value === 'string') return isMissing(value.trim()) || NO_VALUE.test(value.trim());
  return value === null || value === undefined || Number.isNaN(value);
}

/** NaN for a missing value, and nothing for what is no finite number. */
export function numberOf(value: unknown): number | undefined {
  if (isGap(value)) return Number.NaN;
  const number = typeof value === 'object' ? Number.NaN : Number(value);
  return Number.isFinite(number) ? number : undefined;
}

function partsOf(cell: unknown): { digits: string; unit: string } | undefined {
  const found = typeof cell === 'string' && AMOUNT.exec(cell.trim().replace(THOUSANDS, ''));
  if (!found) return undefined;
  const [, sign, before = '', digits, after = ''] = found;
  return { digits: sign + digits, unit: before + after.trim() };
}

/** What one formatted number may mean. There are two readings of 1,234, and none of a word. */
export const readingsOf = (text: string): number[] => [
  ...new Set(MARKS.flatMap((mark) => parseDecimal(partsOf(text)?.digits ?? '', mark) ?? [])),
];

/** The numbers of a column that are formatted as most of its cells are. Nothing if there are none, or all are plain. */
export function amountsOf(cells: readonly unknown[]): (number | undefined)[] | undefined {
  const parts = cells.map(partsOf);
  const unit = mostCommon(parts.flatMap((own) => own?.unit ?? []));
  const [point, comma] = MARKS.map((mark) =>
    parts.map((own) => (own && own.unit === unit ? parseDecimal(own.digits, mark) : undefined)),
  );
  const countOf = (amounts: unknown[]): number => amounts.filter((amount) => amount !== undefined).length;
  const amounts = countOf(comma) > countOf(point) ? comma : point;
  const isFormatted = amounts.some((amount, i) => amount !== undefined && numberOf(cells[i]) === undefined);
  return isFormatted && 2 * countOf(amounts) > cells.filter((cell) => !isGap(cell)).length
    ? amounts
    : undefined;
}

export function numbersOf(items: ArrayLike<unknown>): number[] | undefined {
  const numbers: number[] = [];
  for (let i = 0; i < items.length; i++) {
    const number = numberOf(items[i]);
    if (number === undefined) return undefined;
    numbers.push(number);
  }
  return numbers;
}

function itemsOf(text: string): string[] {
  if (text === '') return [];
  // Where something else parts the numbers, a comma between digits is a decimal mark.
  const hasOtherMark = /[;|]|\d\s+[\d+-]/.test(text) && !text.includes('.');
  return (hasOtherMark ? text.replace(/(?<=\d),(?=\d)/g, '.') : text)
    .replace(/,$/, '')
    .replace(/\s+/g, ' ')
    .split(/ ?[,;|] ?| /);
}

export const hasBrackets = (text: string): boolean => OPENING.test(text.trimStart());

/** The numbers of a list, in brackets or bare. */
export function vectorOf(text: string): number[] | undefined {
  const plain = text.trim().replace(NUMPY_NUMBER, '$1');
  const rest = plain.replace(OPENING, '');
  if (rest === plain) return numbersOf(itemsOf(plain));
  const end = rest.search(/[\]})]/);
  return end >= 0 && CLOSING.test(rest.slice(end))
    ? numbersOf(itemsOf(rest.slice(0, end).trim()))
    : undefined;
}

/** The first numbers of a list that was printed with dots in place of the others. */
export function startOfShortened(text: string): number[] | undefined {
  const dots = text.search(/\.\.\.|…/);
  const start =
    dots < 0 ? undefined : vectorOf(`${text.slice(0, dots).trim()}${hasBrackets(text) ? ']' : ''}`);
  return start?.some(Number.isFinite) ? start : undefined;
}
