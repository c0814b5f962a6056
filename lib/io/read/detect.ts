import { BlockfitError, invalid } from '../../errors.js';
import { isLgl, isSif } from '../formats/neighbours.js';
import { isTgf } from '../formats/tgf.js';
import { foreignFormat, refuseForeignText } from './foreign.js';
import type { ReadOptions, TextFormat } from './options.js';
import type { Text } from './text.js';

/** The format that a file announces, by its content before its name. Delimited text announces none. */
function announcedFormat({ name, head, container }: Text): TextFormat | undefined {
  if (container) return undefined;
  const start = head.trimStart();
  if (/^%+\s*MatrixMarket/i.test(start)) return 'mtx';
  if (/^%\s*(sym|asym|bip)\b/.test(start)) return 'konect';
  if (/^<([?!]|(\w+:)?(graphml|gexf)[\s>])/.test(start)) {
    const root = /<(?:\w+:)?(graphml|gexf)[\s>]/.exec(start)?.[1] as TextFormat | undefined;
    if (root) return root;
    throw new BlockfitError(
      'PARSE_ERROR',
      'it is XML or HTML, but not a table, and neither GraphML nor GEXF',
    );
  }
  if (/^(\{\s*["}]|\[\s*[[{])/.test(start)) return 'json';
  const code = start.replace(/^[ \t]*[#%].*/gm, '').trimStart();
  if (/^\*(vertices|network)\b/i.test(code)) return 'pajek';
  if (/^(\w+\s+("[^"]*"|[\d.]+)\s+){0,10}graph\s*\[/i.test(code)) return 'gml';
  refuseForeignText(code);
  if (isTgf(start, name)) throw foreignFormat('TGF (Trivial Graph Format)');
  const extension = /\.(gml|graphml|gexf|json|mtx|sif|lgl|adjlist|metis)(\.gz)?$/i.exec(name)?.[1];
  if (extension) return extension.toLowerCase() as TextFormat;
  // networkx starts an adjacency list with the command line and the time.
  if (/^#.*\n# GMT \w{3} \w{3} /.test(start)) return 'adjlist';
  if (isLgl(start)) return 'lgl';
  return isSif(start) ? 'sif' : undefined;
}

/** The format that is asked for or announced. With neither, the text is an edge list or a matrix. */
export function formatOf(text: Text, { format, columns }: ReadOptions): TextFormat | undefined {
  if (text.container && (format === text.container || (format === 'json' && text.container === 'jsonl')))
    return undefined;
  if (format === 'xlsx' || format === 'parquet' || format === 'jsonl')
    throw invalid('format', 'that of the file', format, 'PARSE_ERROR');
  if (format) return format;
  const announced = announcedFormat(text);
  // These are also columns of text, which the user may pick from.
  return columns && (announced === 'sif' || announced === 'adjlist') ? 'edgelist' : announced;
}
