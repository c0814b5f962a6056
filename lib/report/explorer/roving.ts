// Tab stops once at each list, however long, and the arrow keys move within it.

const LISTS = '.rows, .chips';
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  End: Infinity,
  Home: -Infinity,
};

const itemsOf = (list: Element | null): HTMLElement[] => [...(list?.querySelectorAll('button') ?? [])];

function makeStop(items: HTMLElement[], stop: EventTarget | null): void {
  for (const item of items) item.tabIndex = item === stop ? 0 : -1;
}

/** To be called whenever the panel is filled. */
export function resetStops(panel: HTMLElement): void {
  for (const items of Array.from(panel.querySelectorAll(LISTS), itemsOf)) makeStop(items, items[0]);
}

export function rove(panel: HTMLElement): void {
  // Firefox would stop at the panel itself, since it scrolls.
  panel.tabIndex = -1;
  const around = (target: EventTarget | null): HTMLElement[] => itemsOf((target as Element).closest(LISTS));
  panel.addEventListener('focusin', ({ target }) => makeStop(around(target), target));
  panel.addEventListener('keydown', (event) => {
    const items = around(event.target);
    // Alt and an arrow is the browser's Back.
    if (!(event.key in STEPS) || event.altKey || event.metaKey || items.length === 0) return;
    event.preventDefault();
    const next = items.indexOf(event.target as HTMLElement) + STEPS[event.key];
    items[Math.max(0, Math.min(items.length - 1, next))].focus();
  });
}
