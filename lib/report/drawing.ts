// The list and the map as they are without scripts.
import type { Atlas } from './explorer/atlas.js';
import type { Dot, Painter } from './explorer/painter.js';
import { foldedList } from './explorer/panel.js';
import { isUnstable, Scene } from './explorer/scene.js';
import { wholeView } from './explorer/view.js';
import { type Html, html } from './html.js';
import { figure } from './words.js';

const [WIDTH, HEIGHT] = [660, 560];
/** Up to this many nodes, each is an element with its name. */
const MAX_NAMED = 1500;
/** The largest communities come first, and tens of thousands of specks after them would cost megabytes. */
const MAX_MARKS = 10_000;
/** Lines share a few paths, which keeps the file small and still lets crossings darken. */
const LINES_A_PATH = 200;

const short = (value: number): number => Math.round(10 * value) / 10;

/** The reader's font is unknown, so these are the widths of a wide bold one, DejaVu Sans. */
function emsOf(text: string): number {
  const emOf = (letter: string): number => {
    if (/[ ,.:;'ijlI]/.test(letter)) return 0.4;
    if (/[mwMW%@\u2000-\u{10ffff}]/u.test(letter)) return 1.05;
    return /\p{Lu}/u.test(letter) ? 0.82 : 0.7;
  };
  return Array.from(text, emOf).reduce((a, b) => a + b, 0);
}

function svgPainter(atlas: Atlas, marks: Html[]): Painter {
  const { names, opening } = atlas.data;
  const stroke = (path: string, colour: string, opacity: number, width: number): void =>
    void marks.push(
      html`<path d="${path}" stroke="${colour}" opacity="${opacity.toFixed(2)}" stroke-width="${short(width)}"/>`,
    );
  const circle = ({ x, y, r, node }: Dot, colour: string, opacity: number): void => {
    const home = node !== undefined && atlas.at({ tier: opening, block: atlas.blockOf(node, opening) });
    const tip = home && html`<title>${names[node]}\nin ${home.title}</title>`;
    marks.push(
      html`<circle cx="${short(x)}" cy="${short(y)}" r="${short(r)}" fill="${colour}" opacity="${Number(opacity.toFixed(2))}">${tip}</circle>`,
    );
  };
  return {
    lines(ends, colour, opacity, width) {
      for (let start = 0; start < ends.length; start += 4 * LINES_A_PATH) {
        const own = ends.slice(start, start + 4 * LINES_A_PATH);
        stroke(
          own.map((value, i) => (i % 4 ? ' ' : 'M') + Math.round(value)).join(''),
          colour,
          opacity,
          width,
        );
      }
    },
    dots(dots, colour, opacity) {
      if (marks.length >= MAX_MARKS) return;
      if (names.length <= MAX_NAMED || dots.length === 1)
        return void dots.map((dot) => circle(dot, colour, opacity));
      // A line of no length with round ends is the shortest way to write a dot.
      const paths = new Map<number, string>();
      for (const { x, y, r } of dots) {
        const width = Math.round(4 * r) / 2;
        paths.set(width, `${paths.get(width) ?? ''}M${short(x)} ${short(y)}h0`);
      }
      for (const [width, path] of paths) stroke(path, colour, opacity, width);
    },
    caption({ x, y, text, isTitle }) {
      marks.push(
        html`<text x="${short(x)}" y="${short(y + 4)}" class="${isTitle ? 'strong' : 'faint'}">${text}</text>`,
      );
    },
    widthOf: (text, isTitle) => emsOf(text) * (isTitle ? 13 : 10),
  };
}

export function explorerCard(atlas: Atlas): Html {
  const { opening, own, assessed, tiers, points, isSigned, stability, sides } = atlas.data;
  const marks: Html[] = [];
  new Scene(atlas, wholeView(atlas, WIDTH, HEIGHT), { tier: opening }, svgPainter(atlas, marks)).paint();
  const hasPale =
    tiers[assessed].communities.some((community) => isUnstable(community.stability)) ||
    stability?.some((node) => isUnstable(undefined, node));
  const hint = [
    points
      ? 'Dots are nodes, sized by degree and gathered by community. '
      : 'Discs are communities, and lines their heaviest links. ',
    opening !== own &&
      `The page opens on ${tiers[opening].name.toLowerCase()}, whose ${figure(tiers[opening].count)} communities gather the ${figure(tiers[own].count)}. `,
    hasPale &&
      `What is pale${tiers.length > 1 ? ` on ${tiers[assessed].name.toLowerCase()}` : ''} is not stable: refits often group it otherwise. `,
    isSigned && 'Only the positive edges are drawn and counted. A node lists its negative ones too. ',
    !sides && '“Inside” is the share of members’ edges that stay within.',
  ];
  return html`<section class="card wide explorer"><div class="side"><h2 class="unseen">Communities</h2><div class="tools"></div><div class="panel">${foldedList(atlas, opening)}</div></div>
<div class="view"><div class="map"><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="The network, coloured by community">${marks}</svg></div><p class="hint">${hint}</p></div></section>\n`;
}
