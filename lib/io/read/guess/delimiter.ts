// Finds the delimiter of a table, by how regular a table each possible one (each "mark") would give.
import { BlockfitError, show } from '../../../errors.js';
import { mostCommon, words } from '../rows.js';
import { isNumeric } from '../values.js';

/**
 * A rival mark replaces the usual one if its cost is at most CLEARLY_CHEAPER times as high, and is ignored
 * above NO_CHEAPER times. In between, the user must choose.
 */
const [CLEARLY_CHEAPER, NO_CHEAPER] = [0.5, 0.85];

/**
 * The right mark gives rows of one width, and cells that come again. A wrong one glues fields into cells that are
 * long and all different. The line `top` counts as much as the rest, since a header has no other marks in it.
 */
function costOf(lines: string[], mark: string, top: number): number {
  const rows = lines.map((line) => (mark === ' ' ? words(line) : line.split(mark)));
  const width = mostCommon(rows.map(({ length }) => length));
  const fit =
    rows.filter(({ length }) => length === width).length / rows.length + Number(rows[top].length === width);
  return (
    [...new Set(rows.flat().map((cell) => cell.trim()))].reduce((sum, { length }) => sum + length + 1, 0) /
    fit ** 2
  );
}

function costShare(lines: string[], mark: string, usual: string): number {
  const top = Math.max(0, lines.findIndex((line) => line.includes(mark) && line.includes(usual)) - 1);
  // A mark that always has a space after it may well be prose, as in Doe, Jane.
  const isProse = mark !== ' ' && !lines.at(-1)?.replaceAll(`${usual} `, '').includes(usual);
  return costOf(lines, mark, top) / costOf(lines, usual, top) / (isProse ? 2 : 1);
}

/** Among tab, semicolon, comma, bar and spaces, which is also their order where they tie. */
export function sniffDelimiter(head: string): string {
  const declared = /^"?sep=([\t -~])"?\n/i.exec(head)?.[1];
  if (declared && declared !== '"') return declared;
  const all = head
    .replace(/^[ \t]*[#%][ \t].*/gm, '')
    .replace(/(?<=^|[\t;,| ])"[^"]*(?:""[^"]*)*"|\{.*/gm, (text) => text.replace(/[\s;,|"]/g, '_'))
    .split('\n', 500)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const unmarked = all.filter((line) => !/^[#%]/.test(line));
  const lines = unmarked.length > 1 ? unmarked : all;
  const most = (test: (line: string) => boolean): boolean => 2 * lines.filter(test).length > lines.length;
  // Numbers between blanks, whose commas are decimal ones.
  const isSpaced = (line: string): boolean =>
    line.includes(' ') && words(line).every((w) => /\d$/.test(w) && isNumeric(w));
  if (most(isSpaced) && !most((line) => /^[^ ]*\t/.test(line) && !/\d +\d/.test(line))) return ' ';
  const [usual = ' ', ...others] = ['\t', ';', ',', '|'].filter((mark) =>
    most((line) => line.includes(mark)),
  );
  if (usual === ' ' || usual === '\t') return usual;
  if (usual === ',' && most((line) => /^[^ ,]+ +[^ ,]+ +-?\d+,\d+$/.test(line))) return ' ';
  // A comma in a number, or a mark before a space as in prose, parts nothing.
  const isLeft = (mark: string): boolean =>
    most((line) =>
      line
        .split(usual)
        .some((cell) => cell.replaceAll(`${mark} `, '').includes(mark) && !isNumeric(cell.trim())),
    );
  // Between spaces, the words that hold a mark are tags, which come again, and not two names glued together.
  const spaced = lines.flatMap(words);
  const marked = spaced.filter((word) => word.includes(usual));
  const hasTags =
    2 * marked.length < spaced.length && 2 * new Set(marked).size <= lines.length && !marked.includes(usual);
  const spaces = hasTags ? [' '] : [];
  const [rival] = [...others.filter(isLeft), ...spaces]
    .map((mark) => ({ mark, share: costShare(lines, mark, usual) }))
    .sort((a, b) => a.share - b.share);
  if (!rival || rival.share > NO_CHEAPER) return usual;
  // Prose in a cell also falls into words that come again, so spaces are never taken without asking.
  if (rival.share <= CLEARLY_CHEAPER && rival.mark !== ' ') return rival.mark;
  const message = `its fields may be parted by ${show(usual)} or by ${show(rival.mark)}; set \`delimiter\``;
  throw new BlockfitError('AMBIGUOUS_INPUT', message);
}
