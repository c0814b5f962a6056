// A workbook stores a date as a count of days, which only the cell's style tells from a number.
import type { Text } from '../read/text.js';
import { type Element, walkXml } from '../read/xml.js';
import { isInCalendar } from '../time/units.js';
import { DAY } from '../time/zone.js';

export interface DateStyles {
  /** For each style of cells, whether it shows a date or a time of day. */
  isDate: boolean[];
  /** Days count from 1904, as on early Macs, and not from 1900. */
  isFrom1904: boolean;
}

/** The ranges of built-in formats for dates and times (ECMA-376, 18.8.30), with the East Asian and Thai ones. */
const BUILT_IN = [
  [14, 22],
  [27, 36],
  [45, 45],
  [47, 47],
  [50, 58],
  [71, 78],
  [80, 81],
];
/** Excel counts a 29 February 1900, so its days are true only from 1 March on. */
const FIRST_TRUE_DAY = 61;

/** Hours in brackets are a duration. Other brackets, quotes and escapes hold letters that mean nothing. */
function showsDate(code: string): boolean {
  return !/\[(h+|m+|s+)\]/i.test(code) && /[ymdhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));
}

export async function dateStylesIn(styles: Text): Promise<DateStyles['isDate']> {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  const add = ({ name, parent, attributes: { numFmtId = '0', formatCode = '' } }: Element): void => {
    if (name === 'numfmt' && parent?.name === 'numfmts') codes.set(Number(numFmtId), formatCode);
    if (name === 'xf' && parent?.name === 'cellxfs') formats.push(Number(numFmtId));
  };
  await walkXml(styles, 'stylesheet', add, () => {});
  return formats.map((format) => {
    const code = codes.get(format);
    return code === undefined
      ? BUILT_IN.some(([low, high]) => format >= low && format <= high)
      : showsDate(code);
  });
}

/** In ISO 8601 without an offset, as a workbook knows no zones. Nothing for a number or a bare time of day. */
export function dateOfCell(
  stored: string,
  style: number,
  { isDate, isFrom1904 }: DateStyles,
): string | undefined {
  const days = Number(stored);
  if (!isDate[style] || days < (isFrom1904 ? 1 : FIRST_TRUE_DAY)) return undefined;
  const time = (isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + Math.round(days * DAY);
  return isInCalendar(time) ? new Date(time).toISOString().replace(/(T00:00:00\.000)?Z$/, '') : undefined;
}
