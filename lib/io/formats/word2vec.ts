// The text of word2vec, fastText, node2vec and GloVe: a name and its numbers on each line, perhaps below a line with
// the counts of rows and of numbers. It has neither quotes nor comments, as " and # are words too.
import { counted } from '../../graph/builders.js';
import { problem } from '../read/problems.js';
import type { Row } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { isCounting, isNumeric } from '../read/values.js';

/** Other kinds of space may be words. */
const fieldsOf = (line: string): string[] => line.match(/[^ \t]+/g) ?? [];
const isWhole = (field: string): boolean => /^\d+$/.test(field);
const isRemark = ([first, second]: string[]): boolean =>
  first === undefined || (/^[#%]/.test(first) && !isNumeric(second));

/** The last line of the head may be cut, which only matters if it is the first with a vector. */
function topLines({ head }: Text): string[][] {
  return head
    .split('\n', 100)
    .map(fieldsOf)
    .filter((fields) => !isRemark(fields));
}

/** With a dimension of 1 the line would be a row like any other. */
export function hasSizeLine(text: Text): boolean {
  const [first, ...rows] = topLines(text);
  if (text.container || first?.length !== 2 || !first.every(isWhole) || Number(first[1]) < 2) return false;
  return rows.slice(0, 2).some(({ length }) => length === Number(first[1]) + 1);
}

/** Without a size line: whether rows start with a word, or with a whole number of their own before fractions. */
export function isWord2vec(text: Text): boolean {
  const rows = topLines(text);
  if (text.container || rows.length === 0 || /^[^\n]*\t|^"[^ ]/.test(text.head)) return false;
  const [[name, ...numbers]] = rows;
  if (numbers.length < 2 || !numbers.every(isNumeric) || isCounting(numbers) || /.[,;|]/.test(name))
    return false;
  const names = rows.map(([first]) => first);
  if (2 * names.filter(isNumeric).length < names.length) return true;
  return names.every(isWhole) && new Set(names).size === names.length && !numbers.some(isWhole);
}

export async function* word2vecRows(text: Text): AsyncGenerator<Row> {
  let size: { count: number; line: number } | undefined;
  let width: number | undefined;
  let count = 0;
  for await (const batch of text.lines()) {
    for (const { text: content, line } of batch) {
      const cells = fieldsOf(content);
      if (isRemark(cells)) continue;
      if (width === undefined && hasSizeLine(text)) {
        size = { count: Number(cells[0]), line };
        width = Number(cells[1]) + 1;
        continue;
      }
      width ??= cells.length;
      // A name may be several words.
      const words = cells.length - width + 1;
      if (words > 1 && !isNumeric(cells[words - 1])) cells.unshift(cells.splice(0, words).join(' '));
      if (cells.length !== width)
        throw problem(
          'PARSE_ERROR',
          line,
          `expected a name and ${counted(width - 1, 'number')}, got ${counted(cells.length - 1, 'number')}`,
        );
      count++;
      yield { cells, width, line };
    }
  }
  if (size && size.count !== count)
    throw problem(
      'PARSE_ERROR',
      size.line,
      `it announces ${counted(size.count, 'vector')}, and the file has ${count}; if none is lost, correct this line`,
    );
}
