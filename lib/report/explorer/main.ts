// Where the page's script starts. Until its data are unpacked, the page stays as it is without scripts.
import { type Content, html } from '../html.js';
import { figure } from '../words.js';
import { addressOf, focusAt, hashOf } from './address.js';
import { Atlas, type Focus, type Place } from './atlas.js';
import { MapCanvas } from './canvas.js';
import { changesOn } from './changes.js';
import { anchor, PAGE } from './links.js';
import { resultsOf } from './list.js';
import { panelOf } from './panel.js';
import { resetStops, rove } from './roving.js';
import { copyTable, download, downloadTable } from './saving.js';
import { searcher } from './search.js';
import { changeTable, memberTable, nameOfFocus } from './tables.js';

const find = <Found extends HTMLElement>(selector: string): Found =>
  document.querySelector(selector) as Found;

function fill(element: HTMLElement, content: Content): void {
  element.innerHTML = html`${content}`.markup;
}

async function unpack(packed: string): Promise<Atlas> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Atlas(await new Response(stream).json());
}

function addControls(atlas: Atlas): void {
  const { tiers } = atlas.data;
  const options = tiers.map(
    ({ name }, tier) => html`<option value="${tier}">${name} (${figure(atlas.countOn(tier))})</option>`,
  );
  fill(find('.tools'), [
    html`<input type="search" aria-label="Search for a node or community" placeholder="Find a node or community" autocomplete="off">`,
    tiers.length > 1 && html`<select aria-label="Level">${options}</select>`,
  ]);
  fill(
    find('.map'),
    html`<canvas tabindex="0" role="application" aria-label="Map of the network. Arrow keys pan, plus and minus zoom, and 0 shows all."></canvas>
<div class="zoom"><button type="button" data-key="+" aria-label="Zoom in">+</button><button type="button" data-key="-" aria-label="Zoom out">−</button><button type="button" data-key="0" aria-label="Show all">⤢</button><button type="button" data-picture aria-label="Save the map as a picture" title="Save the map as a picture">⤓</button></div>`,
  );
  find('.hint').prepend('Click a community to open it. Drag to pan, and scroll to zoom. ');
  // The list leads to the same communities, in far fewer presses of Tab.
  for (const cell of document.querySelectorAll<HTMLElement>('.icicle a')) cell.tabIndex = -1;
}

function focusOf({ dataset }: HTMLElement): Focus {
  const [tier = 0, block, node, unplaced, sharedWith] = ['tier', 'block', 'node', 'unplaced', 'with'].map(
    (key) => (dataset[key] ? Number(dataset[key]) : undefined),
  );
  return { tier, block, node, unplaced, sharedWith };
}

/** Where Escape leads. */
function widerThan({ tier, block, node, unplaced, sharedWith }: Focus): Focus {
  return (node ?? sharedWith) === undefined ? { tier } : { tier, block, unplaced };
}

/** The members that the map would not show otherwise, as it draws each node in its main community. */
function ringedIn(atlas: Atlas, focus: Focus): number[] {
  const { tier, block, node, sharedWith } = focus;
  if (!atlas.hasOverlaps(tier) || node !== undefined || !atlas.communityIn(focus)) return [];
  return atlas.nodesIn(focus).filter((own) => sharedWith !== undefined || atlas.blockOf(own, tier) !== block);
}

/** A hash that is not the explorer's, but leads to a card. */
const cardAt = (hash: string): HTMLElement | null => document.getElementById(hash.slice(1));

function explore(atlas: Atlas): void {
  addControls(atlas);
  const panel = find('.panel');
  const input = find<HTMLInputElement>('.tools input');
  const select = document.querySelector<HTMLSelectElement>('.tools select');
  const search = searcher(atlas);
  let focus: Focus = { tier: atlas.data.opening };
  /** What was last opened other than by a change of level, so that going up and down again returns to it. */
  let chosen = focus;
  /** The hash that the page shows, and what was wrong with it. */
  let [hash, problem]: [string?, string?] = [];
  let shown = PAGE;
  const map = new MapCanvas(find('.map canvas'), find('.zoom'), atlas, focus, go);

  function render(): void {
    const query = input.value;
    fill(
      panel,
      query.trim()
        ? resultsOf(atlas, search(query, focus.tier), shown)
        : [problem && html`<p class="warning" role="alert">${problem}</p>`, panelOf(atlas, focus, shown)],
    );
    resetStops(panel);
    if (select) select.value = String(focus.tier);
  }

  function restart(): void {
    shown = PAGE;
    render();
    panel.scrollTop = 0;
  }

  function show(next: Focus): void {
    const hadKeyboard = panel.contains(document.activeElement);
    const left = focus;
    focus = chosen = next;
    hash = location.hash;
    input.value = '';
    restart();
    map.show(focus, ringedIn(atlas, focus));
    if (focus.tier !== left.tier) showChanges();
    if (!hadKeyboard) return;
    // The pressed button is gone, and the keyboard must not lose its place.
    const row = `[data-block="${left.block ?? ''}"][data-unplaced="${left.unplaced ?? ''}"]`;
    const [stop] = ['h3', row, 'button'].flatMap((own) => panel.querySelector<HTMLElement>(own) ?? []);
    stop?.focus();
  }

  function showChanges(): void {
    if (atlas.data.changes) fill(find('#changes>div'), changesOn(atlas, focus.tier, anchor, true));
  }

  /** On a phone the panel may lie above the screen, and from a card it always does. */
  function reveal(): void {
    const { top, bottom } = find('.map').getBoundingClientRect();
    const isInView = find('.side').getBoundingClientRect().top >= 0 && (top + bottom) / 2 < innerHeight;
    if (!isInView) find('.explorer').scrollIntoView();
  }

  function go(next: Focus): void {
    const wanted = hashOf(addressOf(atlas, next));
    // A click that changes nothing is no step for Back to undo.
    if (problem || wanted !== hashOf(addressOf(atlas, focus))) location.hash = wanted;
    problem = undefined;
    show(next);
    reveal();
  }

  function follow(): void {
    if (location.hash === hash) return;
    const found = focusAt(atlas, cardAt(location.hash) ? '' : location.hash);
    problem = found.problem;
    show(found.focus);
  }

  function showMore(pressed: Element): void {
    const lists = (): Element[] => [...panel.querySelectorAll('.rows, .chips')];
    const list = lists().findLastIndex(
      (own) => own.compareDocumentPosition(pressed) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    const first = shown;
    shown *= 3;
    render();
    lists()[list]?.querySelectorAll('button')[first]?.focus({ preventScroll: true });
  }

  function followLink(event: MouseEvent, link: HTMLAnchorElement): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (event.detail > 1) return;
    const card = cardAt(link.hash);
    card?.focus({ preventScroll: true });
    card?.scrollIntoView();
    if (card) return;
    const found = focusAt(atlas, link.hash);
    if (found.problem) location.hash = link.hash;
    else go(found.focus);
    panel.querySelector('h3')?.focus({ preventScroll: true });
    reveal();
  }

  document.addEventListener('click', (event) => {
    const pressed = (event.target as Element).closest<HTMLElement>('a, button');
    if (!pressed) return;
    if (pressed instanceof HTMLAnchorElement) return followLink(event, pressed);
    const { dataset } = pressed;
    const table = (dataset.copy ?? dataset.download) === 'changes' ? changeTable : memberTable;
    if (dataset.key) map.press(dataset.key);
    // The second click of two falls on whatever the first has put there.
    else if (event.detail > 1) return;
    else if ('more' in dataset) showMore(pressed);
    else if (dataset.copy) void copyTable(table(atlas, focus), pressed);
    else if (dataset.download) downloadTable(table(atlas, focus));
    else if ('picture' in dataset)
      map.save((blob) => blob && download(blob, `${nameOfFocus(atlas, focus) || 'map'}.png`));
    else go(focusOf(pressed));
  });
  input.addEventListener('input', restart);
  find('.explorer').addEventListener('keydown', (event) => {
    const { key, target } = event;
    const first = panel.querySelector('button');
    if (key === 'Escape') go(input.value === '' ? widerThan(focus) : focus);
    else if (target === input && key === 'Enter' && input.value.trim()) first?.click();
    else if (target === input && key === 'ArrowDown') first?.focus();
    else return;
    event.preventDefault();
  });
  select?.addEventListener('change', () => {
    const [tier, kept] = [Number(select.value), chosen];
    if (kept.node !== undefined) go(atlas.focusOnNode(tier, kept.node));
    else go(kept.block === undefined ? { tier } : atlas.counterpartOf(kept as Place, tier));
    chosen = kept;
  });
  rove(panel);
  addEventListener('hashchange', follow);
  showChanges();
  follow();
  if (location.hash && !cardAt(location.hash)) reveal();
}

void unpack(find('#atlas').textContent ?? '').then(explore);
