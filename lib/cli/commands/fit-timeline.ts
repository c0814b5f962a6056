// `fit` with --time.
import { chronicleOf } from '../../describe/timeline/chronicle.js';
import { BlockfitError } from '../../errors.js';
import { structureArgs } from '../../fit/request.js';
import type { Graph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import type { Column } from '../../io/read/options.js';
import { readTimeline } from '../../io/read/read-timeline.js';
import { saveTimeline } from '../../io/saved/timeline.js';
import type { WindowOptions } from '../../io/time/options.js';
import { labelFormatOf } from '../../io/write/labels.js';
import { writeTimelineLabels } from '../../io/write/timeline-labels.js';
import { renderReport } from '../../report/report.js';
import { fitTimeline } from '../../timeline/fit-timeline.js';
import type { TimelineOptions } from '../../timeline/types.js';
import { defaultLabelPath } from '../destinations.js';
import { type EstimatorFlags, withoutAuto } from '../estimators.js';
import { misuse, refuseFlags } from '../messages.js';
import { attributeOf, beginReading, optionsFrom, READER_FLAGS } from '../network.js';
import { checkOutputs, type OutputFlags, writeFiles, writtenLines } from '../outputs.js';
import type { Session } from '../session.js';
import { timelineFacts, timelineParagraphs } from '../timeline-summary.js';

export interface TimelineFlags extends EstimatorFlags, OutputFlags, Omit<WindowOptions, 'start'> {
  time?: Column;
  windowStart?: string;
}

const PASSED_TO_READER = ['window', 'zone', 'dateOrder', 'timeUnit'];
export const WINDOW_FLAGS = [...PASSED_TO_READER, 'windowStart'];
const PASSED_TO_FIT = ['k', 'structure', 'weights'];
/** Any other flag is refused, so that one that is added to `fit` is never ignored here. */
const UNDERSTOOD = [
  ...['time', ...WINDOW_FLAGS, ...PASSED_TO_FIT],
  ...READER_FLAGS.filter((name) => name !== 'signed'),
  ...['output', 'outputFormat', 'save', 'report', 'title', 'scripts', 'nodeLabel', 'force'],
  ...['seed', 'threads', 'json', 'quiet'],
];

function checkFlags(flags: TimelineFlags): void {
  refuseFlags(
    flags,
    ['start'],
    'gives labels, and does not apply to a timeline; windows take --window-start',
  );
  // `test` is true unless --no-test was given.
  const given = withoutAuto({ ...flags, test: flags.test ? undefined : false } as TimelineFlags);
  const foreign = Object.keys(given).filter((name) => !UNDERSTOOD.includes(name));
  refuseFlags(given, foreign, 'does not apply to a timeline (--time)');
  if (Array.isArray(flags.k)) throw misuse('-k takes one number for a timeline (--time)');
  structureArgs(optionsFrom(flags, PASSED_TO_FIT));
}

async function readSlices(
  session: Session,
  flags: TimelineFlags,
  file: string,
  time: Column,
): Promise<Graph[]> {
  const graphs = await readTimeline(file, {
    ...beginReading(session, flags, file),
    ...optionsFrom<WindowOptions>(flags, PASSED_TO_READER),
    start: flags.windowStart,
    time,
  });
  if (graphs.length === 0)
    throw new BlockfitError('INVALID_GRAPH', `${file} has no edges, so there is no timeline`);
  session.note(...graphs[0].notes);
  if (flags.nodeLabel !== undefined) attributeOf(graphs[0], flags.nodeLabel, '--node-label');
  return graphs;
}

export async function runTimeline(
  session: Session,
  given: TimelineFlags,
  file: string,
  time: Column,
): Promise<void> {
  checkFlags(given);
  const output = given.output ?? (await defaultLabelPath(file, given.outputFormat, given.force));
  const flags = { ...given, output };
  await checkOutputs(session, flags, file);
  const graphs = await readSlices(session, flags, file, time);
  session.begin('fitting');
  const { run } = session;
  const timeline = await fitTimeline(graphs, {
    ...optionsFrom<TimelineOptions>(flags, PASSED_TO_FIT),
    ...run,
  });
  session.warn(timeline.warnings);
  const { signal } = run;
  const files = await writeFiles(session, flags, file, {
    save: (path) => saveTimeline(path, timeline, { signal }),
    labels: (path) =>
      writeTimelineLabels(path, graphs, timeline, {
        format: labelFormatOf(path, flags.outputFormat),
        signal,
      }),
    *ids() {
      yield* timeline.ids;
      for (const graph of graphs) if (namesOf(graph) !== graph.ids) yield* namesOf(graph);
    },
    report(options) {
      session.begin('report');
      return renderReport(graphs, timeline, options);
    },
  });
  session.begin('describing');
  const chronicle = await chronicleOf(graphs, timeline, { ...run, nodeLabel: flags.nodeLabel });
  await session.answer(session.flags.json ? { ...timelineFacts(chronicle, timeline), files } : {}, [
    ...timelineParagraphs(chronicle),
    writtenLines(files),
  ]);
}
