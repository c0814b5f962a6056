export { clipped, numbered } from '../describe/titles.js';

/** The most characters of a title in running text and tooltips. */
export const TITLE_LENGTH = 80;

/** Three significant digits, or all the digits of a larger whole part. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return Math.abs(value) === Infinity ? `${value < 0 ? '−' : ''}∞` : '–';
  const size = Math.abs(value);
  const text =
    size !== 0 && (size < 1e-3 || size >= 1e15)
      ? value.toExponential(1)
      : value.toLocaleString(
          'en-US',
          size < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
        );
  return text.replaceAll('-', '−');
}

/** Never rounds to all or nothing. */
export function percent(share: number): string {
  if (!Number.isFinite(share)) return '–';
  if (share > 0 && share < 0.001) return '<0.1%';
  if (share < 1 && share > 0.999) return '>99.9%';
  return `${Number((100 * share).toFixed(1))}%`;
}

/** A share in few digits, of which `percent` says the same as of the share itself. */
export function shortShare(share: number): number {
  if (share > 0 && share < 0.001) return 0.0001;
  if (share < 1 && share > 0.999) return 0.9999;
  return Math.round(10 * Number((100 * share).toFixed(1))) / 1000;
}

/** A community's stability. It is rounded down, so that none that is not stable shows the least stable value. */
export function overlapFigure(overlap: number): string {
  return (Math.floor(100 * overlap + 1e-9) / 100).toFixed(2);
}

export function probability(pValue: number): string {
  return pValue < 0.001 ? '< 0.001' : figure(pValue);
}

export function communities(k: number): string {
  return `${figure(k)} ${k === 1 ? 'community' : 'communities'}`;
}
