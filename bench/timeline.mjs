// Communities over time, beside separate fits, one fit of all slices, and leidenalg's find_partition_temporal.
// Usage: node bench/timeline.mjs [accuracy] [events] [large]. PYTHON must name a Python that has leidenalg.
import { ami, fit, fitTimeline, Graph, readTimeline } from '../dist/index.js';
import { corpusTimeline } from './corpus.mjs';
import { uniforms } from './drawn-features.mjs';
import { drawnTimeline, eventfulTeams, STILL_TEAMS } from './drawn-timelines.mjs';
import { peakKilobytes } from './memory.mjs';
import { mean } from './reproduce/study.mjs';
import { median, peerLabels, printRow, timed } from './scoring.mjs';

/** @typedef {{ graphs: Graph[], truthOf: (slice: number, id: string | number) => unknown }} Case */

const SEEDS = [1, 2, 3, 4, 5];
const DRAWS = 20;

/** @type {(name: string, options?: { window?: number, share?: number }) => Promise<Case>} */
async function real(name, { window, share = 1 } = {}) {
  const { rows, labelOf } = corpusTimeline(name);
  const next = uniforms(1);
  const all = await readTimeline(
    rows.filter(() => next() < share),
    { time: 'time', window, weighted: true },
  );
  const graphs = all.filter(({ edgeCount }) => edgeCount > 0);
  return { graphs, truthOf: (slice, id) => labelOf(id, graphs[slice].time) };
}

/** @type {(setting: object) => Case} */
function drawn(setting) {
  const slices = drawnTimeline(setting);
  const graphs = slices.map(({ source, target }) =>
    Graph.fromEdges(Array.from(source, (a, i) => [a, target[i]])),
  );
  return { graphs, truthOf: (slice, id) => slices[slice].labels[id] };
}

/** The mean AMI of the slices. @type {(own: Case, labelOf: (slice: number, node: number) => number) => number} */
const scoreOf = ({ graphs, truthOf }, labelOf) =>
  mean(
    graphs.flatMap(({ ids }, slice) => {
      const nodes = [...ids.keys()].filter((node) => truthOf(slice, ids[node]) !== undefined);
      const truth = nodes.map((node) => truthOf(slice, ids[node]));
      return nodes.length < 2
        ? []
        : ami(
            truth,
            nodes.map((node) => labelOf(slice, node)),
          );
    }),
  );

/** All edges, with `nameOf(slice, node)` for their ends. @type {(graphs: Graph[], nameOf: Function) => [unknown, unknown, number][]} */
const edgesOfAll = (graphs, nameOf) =>
  graphs.flatMap((graph, slice) => {
    const { source, target, weight } = graph.edges();
    return Array.from(source, (a, i) => [nameOf(slice, a), nameOf(slice, target[i]), weight?.[i] ?? 1]);
  });

/** @type {(own: Case) => Promise<number[]>} */
async function accuracyOf(own) {
  const { graphs } = own;
  const pooled = Graph.fromEdges(
    edgesOfAll(graphs, (slice, node) => graphs[slice].ids[node]),
    { weighted: true },
  );
  const places = new Map(pooled.ids.map((id, node) => [id, node]));
  const [apart, together, ours, seconds] = [[], [], [], []];
  for (const seed of SEEDS) {
    const fits = await Promise.all(graphs.map((graph) => fit(graph, { seed })));
    apart.push(scoreOf(own, (slice, node) => fits[slice].labels[node]));
    const { labels } = await fit(pooled, { seed });
    together.push(scoreOf(own, (slice, node) => labels[places.get(graphs[slice].ids[node])]));
    const [{ slices }, taken] = await timed(() => fitTimeline(graphs, { seed }));
    ours.push(scoreOf(own, (slice, node) => slices[slice].labels[node]));
    seconds.push(taken);
  }
  const starts = graphs.reduce((sums, { nodeCount }) => sums.concat(sums.at(-1) + nodeCount), [0]);
  const ofVisits = Graph.fromEdges(
    edgesOfAll(graphs, (slice, node) => starts[slice] + node),
    { weighted: true, nodeCount: starts.at(-1) },
  );
  const visits = Uint32Array.from(
    graphs.flatMap(({ ids }, slice) => ids.flatMap((id) => [slice, places.get(id) ?? places.size + id])),
  );
  const [[theirs], taken] = await timed(() => peerLabels(ofVisits, ['leidenalg-temporal'], 0, { visits }));
  return [
    mean(apart),
    mean(together),
    scoreOf(own, (slice, node) => theirs[starts[slice] + node]),
    mean(ours),
    taken / median(seconds),
  ];
}

async function accuracy() {
  printRow(['timeline', 'each apart', 'all pooled', 'leidenalg', 'fitTimeline', 'times as fast']);
  const cases = {
    'ants_colony1, by day': () => real('ants_colony1'),
    'english_football, by season': () => real('english_football'),
    'The same, with a tenth of its edges': () => real('english_football', { share: 0.1 }),
    'un_votes, by year': () => real('un_votes'),
    'workplace_2013, by four hours': () => real('workplace_2013', { window: 4 * 3600 }),
  };
  for (const [nodes, k, degree, random, redrawn] of [
    [2000, 4, 3, 0.45, 0.03],
    [3000, 50, 3, 0.3, 0.05],
    [2000, 4, 6, 0.4, 0.2],
  ])
    cases[`Drawn: ${[nodes, k, degree, random, redrawn].join(', ')}`] = () =>
      drawn({ nodes, k, degree, random, redrawn, slices: 20 });
  for (const [title, make] of Object.entries(cases)) printRow([title, ...(await accuracyOf(await make()))]);
}

async function events() {
  const count = async (setting, isRight) => {
    let right = 0;
    for (let seed = 101; seed <= 100 + DRAWS; seed++)
      right += isRight((await fitTimeline(drawn({ ...setting, seed }).graphs)).events);
    return `${right} of ${DRAWS}`;
  };
  printRow(['Teams that never change: no event', await count(STILL_TEAMS, ({ length }) => length === 0)]);
  for (const byMoves of [false, true]) {
    const { times, ...setting } = eventfulTeams(byMoves);
    const isRight = (found) =>
      found.length === 4 &&
      Object.entries(times).every(([kind, at]) =>
        found.some((event) => event.kind === kind && Math.abs(event.slice - at) <= 1),
      );
    for (const more of [{}, { redrawn: 0.02 }, { degree: 2, uneven: true }])
      printRow([
        `The four events alone, ${JSON.stringify({ byMoves, ...more })}`,
        await count({ ...setting, ...more }, isRight),
      ]);
  }
}

async function large() {
  const nodeCount = 100_000;
  const slices = drawnTimeline({
    nodes: nodeCount,
    k: 1000,
    slices: 50,
    degree: 4,
    random: 0.2,
    redrawn: 0.02,
  });
  const graphs = slices.map(({ source, target }) => Graph.fromEdges({ source, target }, { nodeCount }));
  const [timeline, seconds] = await timed(() => fitTimeline(graphs));
  const megabytes = Math.round(peakKilobytes() / 1024);
  const joined = (end) =>
    new Uint32Array(Buffer.concat(slices.map((slice) => new Uint8Array(slice[end].buffer))).buffer);
  const pooled = Graph.fromEdges(
    { source: joined('source'), target: joined('target') },
    { nodeCount, weighted: true },
  );
  const ofPooled = [];
  for (const seed of SEEDS) ofPooled.push((await timed(() => fit(pooled, { seed })))[1]);
  const score = mean(slices.map(({ labels }, i) => ami(labels, timeline.slices[i].labels)));
  printRow(['K', 'AMI', 'seconds', 'over a fit of the pooled graph', 'peak MB']);
  printRow([`${timeline.k}`, score, seconds, seconds / median(ofPooled), `${megabytes}`]);
}

// The peak of memory must be that of the large timeline alone.
for (const part of [large, accuracy, events]) {
  if (process.argv.length === 2 || process.argv.includes(part.name)) await part();
}
