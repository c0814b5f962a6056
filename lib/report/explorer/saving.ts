// Hands files and text from the page to the reader.
import { BYTE_ORDER_MARK, isBeyondAscii } from '../../io/write/csv.js';
import type { Table } from './tables.js';

const MAX_TITLE = 40;
/** Long enough for a browser to begin the download, and for a reader to see that a copy was made. */
const KEPT_MILLISECONDS = { file: 60_000, answer: 2500 };

/** The file is named after the page, of whose title only letters and digits are safe on every system. */
export function download(blob: Blob, ending: string): void {
  const words =
    [...document.title]
      .slice(0, MAX_TITLE)
      .join('')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: [...words, ending].join('-') }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLISECONDS.file);
}

export function downloadTable({ name, csv }: Table): void {
  download(new Blob([isBeyondAscii(csv) ? BYTE_ORDER_MARK : '', csv], { type: 'text/csv' }), `${name}.csv`);
}

export async function copyTable({ csv }: Table, pressed: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(csv);
    pressed.textContent = 'Copied';
    setTimeout(() => pressed.replaceChildren('Copy'), KEPT_MILLISECONDS.answer);
  } catch {
    pressed.textContent = 'The browser refused to copy';
  }
}
