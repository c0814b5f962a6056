import type { Model } from '../../fit/types.js';
import { spelt } from '../../graph/attributes.js';
import { counted } from '../../graph/builders.js';
import type { Graph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import type { AnyAttribute } from '../../graph/types.js';
import { modularity } from '../../modularity.js';
import { type Criteria, criteria } from '../../select.js';
import { isList } from '../../validate.js';
import { releaseSignals } from '../interrupt.js';
import { labelsFor } from '../label-source.js';
import { facts, figure, fixed, table } from '../layout.js';
import { refuseFlags } from '../messages.js';
import { networkFacts, networkLine, type ReaderFlags, readNetwork } from '../network.js';
import type { Session } from '../session.js';
import { clipped } from '../widths.js';

interface InfoFlags extends ReaderFlags {
  labels?: string;
  model?: Model;
}

type Scores = Criteria & { modularity: number };

function degreeFacts({ degrees, nodeCount }: Graph): Record<'min' | 'median' | 'mean' | 'max', number> {
  const sorted = degrees.toSorted();
  return {
    min: sorted[0],
    median: (sorted[(nodeCount - 1) >> 1] + sorted[nodeCount >> 1]) / 2,
    mean: sorted.reduce((sum, degree) => sum + degree, 0) / nodeCount,
    max: sorted[nodeCount - 1],
  };
}

function attributeFacts(
  graph: Graph,
  name: string,
): { name: string; type: string; distinct: number; missing: number } {
  const present = graph.attribute<AnyAttribute>(name).filter((value) => value !== null);
  const type =
    [...new Set(present.map((value) => (isList(value) ? 'list' : typeof value)))].join(' or ') || 'empty';
  return {
    name,
    type,
    distinct: new Set(present.map(spelt)).size,
    missing: graph.nodeCount - present.length,
  };
}

async function scoresOf(session: Session, graph: Graph, source: string, model?: Model): Promise<Scores> {
  const labels = await labelsFor(session, graph, source);
  return {
    ...(await criteria(graph, labels, { ...session.run, model })),
    modularity: modularity(graph, labels),
  };
}

function scoreLines(scores: Scores): string[] {
  return facts({
    Communities: figure(scores.k),
    Modularity: fixed(scores.modularity, 4),
    'Log-likelihood': `${fixed(scores.logLikelihood, 1)} under ${scores.model}`,
    'BIC, CL-BIC': `${fixed(scores.bic, 1)} and ${fixed(scores.clbic, 1)} (lower is better)`,
    'ICL, LRBIC': `${fixed(scores.icl, 1)} and ${fixed(scores.lrbic, 1)} (higher is better)`,
  });
}

export async function run(session: Session, flags: InfoFlags, file: string): Promise<void> {
  if (flags.labels === undefined) refuseFlags(flags, ['model'], 'needs --labels');
  const graph = await readNetwork(session, flags, file);
  const scores =
    flags.labels === undefined ? undefined : await scoresOf(session, graph, flags.labels, flags.model);
  releaseSignals();
  const { nodeCount, edgeCount, directed } = graph;
  const { count, sizes } = graph.components();
  const components = { count, largest: sizes[0] ?? 0, isolated: sizes.filter((size) => size === 1).length };
  const density = nodeCount > 1 ? (edgeCount * (directed ? 1 : 2)) / (nodeCount * (nodeCount - 1)) : 0;
  const degrees = nodeCount > 0 ? degreeFacts(graph) : undefined;
  const attributes = graph.attributeNames.map((name) => attributeFacts(graph, name));
  const rows = attributes.map(({ name, type, distinct, missing }) => [
    clipped(name, 40),
    type,
    figure(distinct),
    figure(missing),
  ]);
  await session.answer({ network: networkFacts(graph), density, degrees, components, attributes, scores }, [
    facts({
      Network: networkLine(graph),
      Density: figure(density),
      Degrees:
        degrees &&
        Object.entries(degrees)
          .map(([name, value]) => `${name} ${figure(value)}`)
          .join(', '),
      Components: `${figure(count)}${count > 1 ? `, the largest with ${counted(components.largest, 'node')}` : ''}`,
      Isolated: components.isolated > 0 && counted(components.isolated, 'node'),
      'First ids': namesOf(graph)
        .slice(0, 5)
        .map((id) => clipped(id, 24))
        .join(', '),
    }),
    rows.length > 0 ? table([['Attribute', 'Type', 'Distinct', 'Missing'], ...rows], 2) : [],
    scores ? scoreLines(scores) : [],
  ]);
}
