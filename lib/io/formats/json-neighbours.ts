// JSON with a list of neighbours for each node, as madge and networkx's to_dict_of_lists write it.
import { BlockfitError, show } from '../../errors.js';
import { GraphCollector } from '../read/collector.js';
import type { FileParts } from '../read/naming.js';
import type { ReadOptions } from '../read/options.js';
import { unexpected } from '../read/problems.js';
import type { Text } from '../read/text.js';
import { walkJson } from './json-splitter.js';

export async function readJsonNeighbours(text: Text, options: ReadOptions): Promise<FileParts> {
  const graph = new GraphCollector(text, options);
  const [sources, targets] = [new Set<number>(), new Set<number>()];
  await walkJson(text, {
    enter: (path) => path.length === 1,
    value([, name], list, line) {
      const place = `the neighbours of ${show(name)}`;
      if (list !== null && !Array.isArray(list)) throw unexpected(line, `a list of ${place}`, list);
      const source = graph.mention(line, name);
      sources.add(source);
      for (const id of list ?? []) {
        if (typeof id !== 'string' && !Number.isInteger(id))
          throw unexpected(line, `only ids in the list of ${place}`, id);
        const target = graph.mention(line, String(id));
        targets.add(target);
        graph.add(source, target, 1);
      }
    },
  });
  if (options.format !== 'adjlist' && targets.size > 0 && ![...targets].some((node) => sources.has(node)))
    throw new BlockfitError(
      'AMBIGUOUS_INPUT',
      "its lists may be the neighbours of each node, or the columns of a table; set `format` to 'adjlist', or set `columns`",
    );
  return graph.finish(undefined, []);
}
