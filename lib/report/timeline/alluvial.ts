// The alluvial diagram. Its shapes stretch to the page's width, and its words lie over them at their own size, so x
// is a percentage and y is in pixels.
import type { Chronicle } from '../../describe/timeline/chronicle.js';
import { counted } from '../../graph/builders.js';
import type { TimelineEvent } from '../../timeline/types.js';
import { colourOf } from '../explorer/colours.js';
import { type Content, card, type Html, html } from '../html.js';
import { communities, figure, TITLE_LENGTH } from '../words.js';
import { type Band, type Ribbon, type Streams, streamsOf } from './streams.js';

/** The bands' thickness in all, which leaves a dozen of them on one screen. */
const TOTAL_THICKNESS = 380;
/** A few bands should not become slabs. */
const MAX_THICKNESS = 72;
/** Thinner shapes would vanish. */
const MIN_THICKNESS = 1.5;
/** Above each band, for a line of text. */
const TITLE_ROOM = 27;
/** A few bands share this much room between them, in which their ribbons show better. */
const [TOTAL_ROOM, MAX_ROOM] = [300, 50];
/** On a laptop. */
const PIXELS_IN_PERCENT = 11;
/** A ribbon that is narrower, in percent, would look like an upright line. */
const MIN_RIBBON_WIDTH = 3;
/** That of a ribbon that begins or ends a band, which should stand out. */
const BRANCH_WIDTH = 7;
/** The opacity of ribbons, which stay paler than bands. */
const [FAINTEST, STRONGEST] = [0.35, 0.7];
/** Six dates fit side by side on a laptop, and a phone shows every other one. */
const MAX_TICKS = 6;
/** A title that starts further right, in percent, would have no room, so it ends at its band's end. */
const LAST_TITLE_START = 60;

interface Frame extends Streams {
  height: number;
  /** The left edge of a column. */
  xOf(column: number): number;
  thicknessOf(size: number): number;
  middleOf(band: Band): number;
}

const short = (value: number): number => Number(value.toFixed(2));

function frameOf(streams: Streams): Frame {
  const peaks = streams.bands.map(({ sizes }) => Math.max(...sizes));
  const scale = Math.min(
    TOTAL_THICKNESS / peaks.reduce((sum, peak) => sum + peak, 0),
    MAX_THICKNESS / Math.max(...peaks),
  );
  const thicknessOf = (size: number): number => size && Math.max(MIN_THICKNESS, size * scale);
  const room = Math.max(TITLE_ROOM, Math.min(MAX_ROOM, TOTAL_ROOM / peaks.length));
  let height = TITLE_ROOM - room;
  const middles = peaks.map((peak) => {
    height += room + thicknessOf(peak);
    return height - thicknessOf(peak) / 2;
  });
  return {
    ...streams,
    height: Math.ceil(height + TITLE_ROOM / 2),
    xOf: (column) => (100 * column) / streams.columns.length,
    thicknessOf,
    middleOf: (band) => middles[streams.bands.indexOf(band)],
  };
}

/** A place along a shape: its x, its middle and its thickness. */
type Section = [x: number, y: number, thickness: number];

/** A shape through these sections, level at each. Its two edges bend `spread` apart, lest a steep part be a thread. */
function outlineOf(sections: Section[], spread = 0): string {
  const upper = sections.map(([x, y, thickness]) => [short(x), short(y - thickness / 2)]);
  const lower = sections.map(([x, y, thickness]) => [short(x), short(y + thickness / 2)]).reverse();
  const steps = [...upper, ...lower].map(([x, y], i, points) => {
    if (i === 0) return `M${x} ${y}`;
    const [fromX, fromY] = points[i - 1];
    const half = short((fromX + x + spread * Math.sign(y - fromY)) / 2);
    return fromY === y || fromX === x ? `L${x} ${y}` : `C${half} ${fromY} ${half} ${y} ${x} ${y}`;
  });
  return `${steps.join('')}Z`;
}

function bandShape({ xOf, thicknessOf, middleOf }: Frame, band: Band): Html {
  const { sizes, community } = band;
  const runs: Section[][] = [];
  for (const [column, size] of sizes.entries()) {
    if (size === 0) continue;
    const at = (offset: number): Section => [xOf(column + offset), middleOf(band), thicknessOf(size)];
    if (!sizes[column - 1]) runs.push([at(0)]);
    runs[runs.length - 1].push(at(0.5), ...(sizes[column + 1] ? [] : [at(1)]));
  }
  return html`<path class="band" fill="${colourOf(community.rank)}" d="${runs.map((run) => outlineOf(run))}"><title>${community.titleOf(TITLE_LENGTH)}</title></path>`;
}

/** The first column that has members, and the one after the last. */
const extentOf = ({ sizes }: Band): [number, number] => [
  sizes.findIndex(Boolean),
  sizes.findLastIndex(Boolean) + 1,
];

function ribbonShape(frame: Frame, { when }: Chronicle, { column, from, to, count }: Ribbon): Html {
  const { xOf, thicknessOf, middleOf, columns } = frame;
  const [founds, empties] = [to.sizes[column - 1] === 0, from.sizes[column] === 0];
  const reach = Math.max(xOf(1), MIN_RIBBON_WIDTH) / 2;
  // A branch meets the blunt end of its band, so all its width lies to one side.
  const [before, after] =
    founds === empties ? [reach, reach] : founds ? [BRANCH_WIDTH, 0] : [0, BRANCH_WIDTH];
  const left = Math.max(xOf(column) - before, xOf(extentOf(from)[0]));
  const right = Math.min(xOf(column) + after, xOf(extentOf(to)[1]));
  // Its ends are hidden under the bands, which may be thinner there.
  const endAt = (x: number, band: Band, at: number): Section => [
    x,
    middleOf(band),
    thicknessOf(Math.min(count, band.sizes[at] || count)),
  ];
  const outline = outlineOf(
    [endAt(left, from, Math.floor(left / xOf(1))), endAt(right, to, Math.ceil(right / xOf(1)) - 1)],
    Math.min(thicknessOf(count) / PIXELS_IN_PERCENT, (right - left) / 2),
  );
  const [source, target] = [from, to].map(({ community }) => community.titleOf(TITLE_LENGTH));
  // The larger a share of a band that it carries, the stronger its colour.
  const share = count / Math.min(from.sizes[column - 1], to.sizes[column]);
  return html`<path class="ribbon" fill="${colourOf((founds ? to : from).community.rank)}" opacity="${short(FAINTEST + (STRONGEST - FAINTEST) * share)}" d="${outline}"><title>${when[columns[column]].phrase}, ${counted(count, 'node')} from ${source} to ${target}</title></path>`;
}

function bandTitle({ xOf, thicknessOf, middleOf }: Frame, band: Band): Html {
  const [start, end] = extentOf(band).map(xOf);
  const [side, margin] = start > LAST_TITLE_START ? ['right', 100 - end] : ['left', start];
  const [least, most] = [Math.min(...band.sizes.filter(Boolean)), Math.max(...band.sizes)];
  const top = middleOf(band) - thicknessOf(most) / 2;
  const sizes = `${least < most ? `${figure(least)} to ` : ''}${counted(most, 'node')}`;
  return html`<span style="${side}:${short(margin)}%;max-width:${short(100 - margin)}%;top:${short(top)}px"><bdi>${band.community.titleOf(TITLE_LENGTH)}</bdi> <small>${sizes}</small></span>`;
}

function eventMark({ bands, xOf, columnOf, middleOf }: Frame, event: TimelineEvent, index: number): Content {
  const band = bands.find(({ community }) => community.label === event.community);
  if (!band) return false;
  return html`<a class="pin" href="#event-${index + 1}" title="${event.kind}" style="left:${short(xOf(columnOf(event.slice)))}%;top:${short(middleOf(band))}px">${index + 1}</a>`;
}

function caption(frame: Frame, { when, communities: all }: Chronicle): Content {
  const { columns, bands, ribbonsLeftOut } = frame;
  return [
    'Each band is a community, as thick as it is large, and ribbons are nodes that move. A member who is only briefly absent still counts.',
    columns.length < when.length &&
      ` Of the ${figure(when.length)} slices, ${columns.length} are drawn, evenly spaced.`,
    bands.length < all.length &&
      ` The diagram has ${bands.length} of the ${communities(all.length)}, chosen by size and length of life.`,
    ribbonsLeftOut > 0 && ` The thinnest ribbons are left out, ${figure(ribbonsLeftOut)} in all.`,
  ];
}

/** `events` are marked with their numbers in the list. */
export function alluvialCard(chronicle: Chronicle, events: readonly TimelineEvent[]): Html | undefined {
  const streams = streamsOf(chronicle);
  if (streams.bands.length === 0) return undefined;
  const frame = frameOf(streams);
  const { columns, bands, ribbons, height, xOf } = frame;
  const stride = Math.ceil(columns.length / MAX_TICKS);
  // A last tick with much less than a stride after it would have no room for its name.
  const ticks = [...columns.keys()].filter((at) => at % stride === 0 && at + stride / 2 < columns.length);
  const names = ticks.map(
    (column) =>
      html`<bdi style="left:${short(xOf(column))}%;--room:${short(xOf(Math.min(stride, columns.length - column)))}%">${chronicle.when[columns[column]].name}</bdi>`,
  );
  const grid = ticks.map((column) => `M${short(xOf(column))} 0V${height}`);
  const body = html`<div class="axis">${names}</div><div class="alluvial">
<svg role="img" aria-label="The communities over time" viewBox="0 0 100 ${height}" preserveAspectRatio="none" height="${height}"><path class="grid" d="${grid}"/>
${ribbons.toReversed().map((ribbon) => ribbonShape(frame, chronicle, ribbon))}
${bands.map((band) => bandShape(frame, band))}</svg>
${bands.map((band) => bandTitle(frame, band))}${events.map((event, i) => eventMark(frame, event, i))}</div>
<div class="axis" aria-hidden="true">${names}</div>`;
  return card('Communities over time', caption(frame, chronicle), body, true);
}
