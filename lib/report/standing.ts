// What the first screen says of the result itself: whether it is an update, and how sure it is.
import { counted } from '../graph/builders.js';
import { LEAST_STABLE } from '../stability/limit.js';
import type { AtlasChanges } from './explorer/change-data.js';
import { type Content, type Html, html } from './html.js';
import { verdictOf } from './inference.js';
import type { Summary } from './summary.js';
import type { Reportable, ReportedTest } from './types.js';
import { communities, figure } from './words.js';

const ADVICE = html`To see which communities are stable, use <code>--runs 16</code> or <code>assessStability</code>.`;

const onLevel = ({ tiers, link }: Summary, level: number): Content =>
  tiers.length > 1 && html` on ${link({ level }, tiers[level].name.toLowerCase())}`;

function update({ tiers, added, removed }: AtlasChanges, summary: Summary): Html {
  const counts = Object.entries({
    moved: tiers[summary.level].moved,
    added: added.count,
    removed: removed.count,
  })
    .filter(([, count]) => count)
    .map(([what, count = 0], i) => [
      i > 0 ? `, ${figure(count)}` : `, with ${counted(count, 'node')}`,
      ` ${what}`,
      what === 'moved' && onLevel(summary, summary.level),
    ]);
  return html`<strong>This is an update of an earlier fit</strong>${counts}. <a href="#changes">See the changes</a>.`;
}

function sureness(summary: Summary, result: Reportable, test?: ReportedTest): Content {
  const { stability, confidence, tier, tiers, assessedLevel } = summary;
  if (stability) {
    const { labels } = tiers[assessedLevel];
    const stable = labels.filter((label) => stability.communities[label] >= LEAST_STABLE).length;
    return html`<strong>${figure(stable)} of ${communities(labels.length)}${onLevel(summary, assessedLevel)} ${stable === 1 ? 'is' : 'are'} stable</strong> in ${counted(stability.counts.length, 'refit')}. Stability runs from 0 to 1, and under ${LEAST_STABLE} is not stable.`;
  }
  const [tone] = test ? verdictOf(test, tier.sizes.length) : [];
  // Like its confidence, a fit's verdict holds only for the labels that it found.
  const modelFits = confidence && result.modelFits;
  if (modelFits === false || tone === 'bad')
    return html`<strong>The model does not fit fully</strong>, as is usual${confidence && ', so confidence is too high'}. ${ADVICE}`;
  if (modelFits === true || tone === 'good')
    return html`<strong>The model fits this network</strong>, as far as a test can tell${modelFits === true && ', so confidence can be read as a probability'}.`;
  return html`This result does not say how sure it is. ${ADVICE}`;
}

export function standing(
  summary: Summary,
  result: Reportable,
  changes?: AtlasChanges,
  test?: ReportedTest,
): Html {
  return html`${changes && html`<p class="standing">${update(changes, summary)}</p>`}<p class="standing">${sureness(summary, result, test)}</p>\n`;
}
