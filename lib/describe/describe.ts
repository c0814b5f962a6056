import type { Graph } from '../graph/graph.js';
import { atLevel, checkLabelling, type Labelling } from '../io/write/labelling.js';
import { checkOptions } from '../run-options.js';
import { snapshot } from '../snapshot.js';
import { portray, subjectOf } from './portrait.js';
import type { DescribeOptions, Description } from './types.js';

/** Says what each community of any result is, and which node attributes explain them. Linear in the edges. */
export async function describeCommunities(
  graph: Graph,
  result: Labelling,
  options: DescribeOptions = {},
): Promise<Description> {
  checkOptions(options, ['level', 'nodeLabel']);
  const partition = snapshot(atLevel(checkLabelling(graph, result), options.level));
  return (await portray(subjectOf(graph, options), partition)).describeAll();
}
