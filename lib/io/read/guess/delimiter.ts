// Finds the delimiter among the possible "marks". Valid CSV is CSV, whatever other marks its cells hold.
import { BlockfitError, show } from '../../../errors.js';
import { isValidCsv, mostCommon, words } from '../rows.js';
import { isNumeric } from '../values.js';

/** A rival wins at up to CLEARLY_CHEAPER times the usual mark's cost, and loses above NO_CHEAPER times. */
const [CLEARLY_CHEAPER, NO_CHEAPER] = [0.5, 0.85];
const QUOTED_OR_COMMENT = /^[ \t]*[#%][ \t].*|(?<=^|[\t;,| ])"[^"]*(?:""[^"]*)*"/gm;
const BRACKETED = /[([{][^()[\]{}\t]*[)\]}]/g;
const masked = (value: string): string => value.replace(/[\s;,|"()[\]{}]/g, '_');
/** Numbers between blanks, or two ids and a weight, whose commas are decimal ones. */
const isSpaced = (line: string): boolean =>
  /^[^ ,;]+ +[^ ,;]+ +-?\d+,\d+$/.test(line) ||
  (line.includes(' ') && words(line).every((word) => /\d$/.test(word) && isNumeric(word)));

/** The first lines, without the marks that lie inside a value: in quotes, or in brackets that close. */
export function outlineOf(head: string): string[] {
  const text = head.replace(QUOTED_OR_COMMENT, (found) => (found[0] === '"' ? masked(found) : ''));
  const all = text.split('\n', 500).flatMap((line) => line.trim() || []);
  const unmarked = all.filter((line) => !/^[#%]/.test(line));
  return (unmarked.length > 1 ? unmarked : all).map((line) => {
    // A pass for each level of nesting, with a bound that keeps it linear. A bracketed row keeps its marks.
    for (let depth = 0; depth < 8; depth++)
      line = line.replace(BRACKETED, (value) => (value === line ? value : masked(value)));
    return line;
  });
}

/**
 * The right mark gives rows of one width, and cells that come again. A wrong one glues fields into cells that are
 * long and all different. The line `top` counts as much as the rest, since a header has no other marks in it.
 */
function costOf(lines: string[], mark: string, top: number): number {
  const rows = lines.map((line) => (mark === ' ' ? words(line) : line.split(mark)));
  const width = mostCommon(rows.map(({ length }) => length));
  const fitting = rows.filter(({ length }) => length === width).length;
  const fit = fitting / rows.length + Number(rows[top].length === width);
  return [...new Set(rows.flat().map((cell) => cell.trim())), ''].join().length / fit ** 2;
}

function costShare(lines: string[], mark: string, usual: string): number {
  const top = Math.max(0, lines.findIndex((line) => line.includes(mark) && line.includes(usual)) - 1);
  // A mark that always has a space after it may well be prose, as in Doe, Jane.
  const isProse = mark !== ' ' && !lines.at(-1)?.replaceAll(`${usual} `, '').includes(usual);
  return costOf(lines, mark, top) / costOf(lines, usual, top) / (isProse ? 2 : 1);
}

export function sniffDelimiter(head: string, lines = outlineOf(head)): string {
  const declared = /^"?sep=([\t -~])"?\n/i.exec(head)?.[1];
  if (declared && declared !== '"') return declared;
  const most = (test: (line: string) => boolean): boolean => 2 * lines.filter(test).length > lines.length;
  const marks = ['\t', ';', ',', '|'].filter((mark) => most((line) => line.includes(mark)));
  if (marks.length + Number(most((line) => line.includes(' '))) < 2 || !marks[0]) return marks[0] ?? ' ';
  // A title such as "Friends, 2020" may fit the rows by chance, so it says nothing for its mark.
  const isTitled = (mark: string): boolean => lines[0].split(`${mark} `).length === 2;
  const valid = marks.filter((mark) => !isTitled(mark) && isValidCsv(head, mark));
  const spaced = lines.flatMap(words);
  const isEven = lines.every((line) => words(line).length === Math.max(2, spaced.length / lines.length));
  // A header has no mark but the true one.
  const [named, other] = marks.filter((mark) => lines[0].includes(mark));
  const mayBeRow = marks.length === 1 && (isEven || isSpaced(lines[0]));
  if (valid.includes(named) && !other && !mayBeRow) return named;
  // An open brace hides the rest of its line, if the rows are parted without that.
  const cut = lines.map((line) => line.replace(/\{.*/, masked));
  const isShown = marks.some((mark) => most((line) => line.split('{', 1)[0].includes(mark)));
  const isBlank = isEven && !lines.some((line) => /\t|[;,|] |\{[;,|]|[;,|]\{/.test(line));
  if ((isShown || isBlank) && cut.join() !== lines.join()) return sniffDelimiter(head, cut);
  if (most(isSpaced) && !most((line) => /^[^ ]*\t/.test(line) && !/\d +\d/.test(line))) return ' ';
  if (marks[0] === '\t') return '\t';
  // A comma in a number, or a mark before a space as in prose, parts nothing.
  const parts = (cell: string, mark: string): boolean =>
    cell.replaceAll(`${mark} `, '').includes(mark) && !isNumeric(cell.trim());
  const left = marks.filter(
    (mark, i) => !i || most((line) => line.split(marks[0]).some((c) => parts(c, mark))),
  );
  const tables = left.filter((mark) => valid.includes(mark));
  const [usual, ...others] = tables.length > 0 ? tables : left;
  // Between spaces, the words that hold a mark are tags, which come again, and not two names glued together.
  const marked = spaced.filter((word) => word.includes(usual));
  const hasTags =
    2 * marked.length < spaced.length && 2 * new Set(marked).size <= lines.length && !marked.includes(usual);
  const [rival] = [...others, ...(hasTags && (isEven || tables.length === 0) ? [' '] : [])]
    .map((mark) => ({ mark, share: costShare(lines, mark, usual) }))
    .sort((a, b) => a.share - b.share);
  if (!rival || rival.share > NO_CHEAPER) return usual;
  // Prose in a cell also falls into words that come again, so spaces are never taken without asking.
  if (rival.share <= CLEARLY_CHEAPER && rival.mark !== ' ') return rival.mark;
  const message = `its fields may be parted by ${show(usual)} or by ${show(rival.mark)}; set \`delimiter\``;
  throw new BlockfitError('AMBIGUOUS_INPUT', message);
}
