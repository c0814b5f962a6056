import { type Html, html } from '../html.js';

const PALETTE = [
  '#4269d0',
  '#efa818',
  '#f0634f',
  '#3fb8a2',
  '#a463f2',
  '#3ca951',
  '#f27fae',
  '#7fb0ee',
  '#9c6b4e',
  '#a3b52a',
];

/** Of a block, which is a community's rank by size. After the palette, hues are a golden angle apart. */
export function colourOf(block: number): string {
  return PALETTE[block] ?? `hsl(${Math.round(block * 137.508) % 360},55%,${48 + 8 * (block % 3)}%)`;
}

export function swatch(block: number): Html {
  return html`<span class="swatch" style="background:${colourOf(block)}"></span>`;
}
