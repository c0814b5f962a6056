// Where the page's script starts. Until its data are unpacked, the page stays as it is without scripts.
import { type Content, html } from '../html.js';
import { figure } from '../words.js';
import { Atlas, type Focus } from './atlas.js';
import { MapCanvas } from './canvas.js';
import { PAGE, panelOf, resultsOf } from './panel.js';
import { searcher } from './search.js';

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

function addControls({ data: { tiers } }: Atlas): void {
  const options = tiers.map(
    ({ name, count }, tier) => html`<option value="${tier}">${name} (${figure(count)})</option>`,
  );
  fill(find('.tools'), [
    html`<input type="search" aria-label="Search for a node or community" placeholder="Search for a node" autocomplete="off">`,
    tiers.length > 1 && html`<select aria-label="Level">${options}</select>`,
  ]);
  fill(
    find('.map'),
    html`<canvas tabindex="0" role="application" aria-label="Map of the network. Arrow keys pan, plus and minus zoom, and 0 shows all."></canvas>
<div class="zoom"><button type="button" data-key="+" aria-label="Zoom in">+</button><button type="button" data-key="-" aria-label="Zoom out">−</button><button type="button" data-key="0" aria-label="Show all">⤢</button></div>`,
  );
  find('.hint').prepend('Click a community to open it. Drag to pan, and scroll to zoom. ');
  for (const cell of document.querySelectorAll<HTMLElement>('.icicle [data-tier]'))
    cell.style.cursor = 'pointer';
}

function focusOf({ dataset }: HTMLElement): Focus {
  const [tier = 0, block, node] = [dataset.tier, dataset.block, dataset.node].map((text) =>
    text ? Number(text) : undefined,
  );
  return { tier, block, node };
}

function explore(atlas: Atlas): void {
  addControls(atlas);
  const panel = find('.panel');
  const input = find<HTMLInputElement>('.tools input');
  const select = document.querySelector<HTMLSelectElement>('.tools select');
  const search = searcher(atlas);
  let focus: Focus = { tier: atlas.data.opening };
  let shown = PAGE;
  const map = new MapCanvas(find('.map canvas'), atlas, focus, go);

  function render(): void {
    const query = input.value.trim();
    fill(panel, query ? resultsOf(atlas, search(query, focus.tier), shown) : panelOf(atlas, focus, shown));
    if (select) select.value = String(focus.tier);
  }

  function restart(): void {
    shown = PAGE;
    render();
    panel.scrollTop = 0;
  }

  function go(next: Focus): void {
    const hadKeyboard = panel.contains(document.activeElement);
    const left = focus.block;
    focus = next;
    input.value = '';
    restart();
    map.show(focus);
    if (!hadKeyboard) return;
    // The pressed button is gone, and the keyboard must not lose its place.
    const [heading, row, first] = ['h3', `[data-block="${left}"]`, 'button'].map((own) =>
      panel.querySelector<HTMLElement>(own),
    );
    (heading ?? row ?? first)?.focus();
  }

  function showMore(pressed: Element): void {
    const place = [...panel.querySelectorAll('button')].indexOf(pressed as HTMLButtonElement);
    shown *= 3;
    render();
    panel.querySelectorAll('button')[place]?.focus({ preventScroll: true });
  }

  document.addEventListener('click', ({ target }) => {
    const pressed = (target as Element).closest<HTMLElement>('[data-tier], [data-more], [data-key]');
    if (!pressed) return;
    if (pressed.dataset.key) map.press(pressed.dataset.key);
    else if ('more' in pressed.dataset) showMore(pressed);
    else {
      go(focusOf(pressed));
      if (pressed.closest('.icicle')) find('.explorer').scrollIntoView();
    }
  });
  input.addEventListener('input', restart);
  find('.explorer').addEventListener('keydown', (event) => {
    const { key, target } = event;
    const first = panel.querySelector('button');
    if (key === 'Escape' && input.value === '')
      go({ ...focus, [focus.node === undefined ? 'block' : 'node']: undefined });
    else if (key === 'Escape') go(focus);
    else if (target === input && key === 'Enter' && input.value.trim()) first?.click();
    else if (target === input && key === 'ArrowDown') first?.focus();
    else return;
    event.preventDefault();
  });
  select?.addEventListener('change', () => {
    const tier = Number(select.value);
    const { node } = focus;
    go(node === undefined ? { tier } : { tier, block: atlas.blockOf(node, tier), node });
  });
  render();
}

void unpack(find('#atlas').textContent ?? '').then(explore);
