import { BlockfitError } from '../../errors.js';
import type { GraphFormat } from './options.js';
import type { Text } from './text.js';

/** The format that a file announces, by its content before its name. Delimited text announces none. */
export function announcedFormat({ name: path, head }: Text): GraphFormat | undefined {
  const start = head.trimStart();
  if (/^%+\s*MatrixMarket/i.test(start)) return 'mtx';
  if (/^%\s*(sym|asym|bip)\b/.test(start)) return 'konect';
  if (/^<([?!]|(\w+:)?(graphml|gexf)[\s>])/.test(start)) {
    const root = /<(?:\w+:)?(graphml|gexf)[\s>]/.exec(start)?.[1] as GraphFormat | undefined;
    if (root) return root;
    throw new BlockfitError('PARSE_ERROR', 'it is XML or HTML, but neither GraphML nor GEXF');
  }
  if (/^(\{\s*["}]|\[\s*[[{])/.test(start)) return 'json';
  const code = start.replace(/^[ \t]*[#%].*/gm, '').trimStart();
  if (/^\*(vertices|network)\b/i.test(code)) return 'pajek';
  if (/^(\w+\s+("[^"]*"|[\d.]+)\s+){0,10}graph\s*\[/i.test(code)) return 'gml';
  if (/^(strict\s+)?(di)?graph\b[^\n{]*\s\{/i.test(code))
    throw new BlockfitError('PARSE_ERROR', "Graphviz's DOT format is not supported");
  return /\.(gml|graphml|gexf|json|mtx)(\.gz)?$/i.exec(path)?.[1].toLowerCase() as GraphFormat | undefined;
}
