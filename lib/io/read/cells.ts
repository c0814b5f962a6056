// How ids are spelt in CSV, so that a spreadsheet neither runs nor rewrites them.

const PLAIN_INTEGER = /^(0|-?[1-9]\d{0,14})$/;
const FORMULA_OR_GUARD = /^([=+\-@＝＋－＠'\s]|$)/;
/** Such as 007, 1e5, 1.50, 3/4, 12:30 and 50%. */
const NUMBER_LIKE = /^(?=.*\d)[\d\s.,:/%$€£()+e-]+([ap]m)?$/is;
/** Such as the genes MARCH1 and SEPT2. */
const DATE_LIKE =
  /^(?=.*\d)[\d /-]*(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)[\d ,/-]*$/i;
const PADDED_END = /\s'*$/;
/** Longer text is never taken for a number or a date. */
const MAX_NUMBER_LENGTH = 400;

function needsGuard(text: string): boolean {
  if (PLAIN_INTEGER.test(text)) return false;
  if (FORMULA_OR_GUARD.test(text) || PADDED_END.test(text) || /^(true|false)$/i.test(text)) return true;
  return text.length <= MAX_NUMBER_LENGTH && (NUMBER_LIKE.test(text) || DATE_LIKE.test(text));
}

/** Puts an apostrophe before text that a spreadsheet would change, and another after spaces that readers trim. */
export function guarded(text: string): string {
  return needsGuard(text) ? `'${text}${PADDED_END.test(text) ? "'" : ''}` : text;
}

/** The inverse of `guarded`. */
export function unguarded(cell: string): string {
  if (!cell.startsWith("'")) return cell;
  const text = cell.slice(1, /\s'+$/.test(cell) ? -1 : undefined);
  return needsGuard(text) ? text : cell;
}

/** Quotes whatever any reader might take for a delimiter or a comment. */
export function quoted(text: string): string {
  return /[\s",;|#%{]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
