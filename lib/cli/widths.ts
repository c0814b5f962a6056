// Text as a terminal shows it, where a Chinese character or an emoji takes two columns and an accent none.
import { printable } from '../io/write/printable.js';

/** Right for ASCII, until the library is loaded. */
export let widthOf = (text: string): number => text.length;

/** The library is an ES module, which Node 20.0 cannot `require`. */
export async function loadWidths(): Promise<void> {
  widthOf = (await import('string-width')).default;
}

/** A user's text in at most `limit` columns, cut between whole characters. */
export function clipped(value: unknown, limit = 80): string {
  const text = printable(String(value));
  if (text.length <= limit && widthOf(text) <= limit) return text;
  let [width, end] = [0, 0];
  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    if (width < limit) end = index;
    // What shows nothing still counts, so that no text is endless.
    width += widthOf(segment) || 1;
    if (width > limit) return `${text.slice(0, end)}…`;
  }
  return text;
}
