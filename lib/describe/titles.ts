import type { MarkingWord } from '../fit/types.js';
import type { Mark } from './types.js';

/** A title must be true of most members, and its share among them must lead that among others by a third. */
const MIN_SHARE = 1 / 2;
const MIN_CONTRAST = 1 / 3;
const MAX_NAME_LENGTH = 28;

/** Keeps a user's text from flooding a page or a terminal. */
export function clipped(value: unknown, limit = 80): string {
  const text = String(value);
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A terminal has its own, which counts columns. */
export type Clip = typeof clipped;

export const contrastOf = ({ share, elsewhere }: Mark): number => share - elsewhere;

/** Bare numbers would read as numbers of communities. */
export function byLeaders(names: readonly string[]): string {
  const list = names.map((name) => clipped(name, MAX_NAME_LENGTH)).join(', ');
  if (!names.every((name) => /^\d+$/.test(name))) return list;
  return `${names.length > 1 ? 'nodes' : 'node'} ${list}`;
}

/** Up to three words, and at first one of each feature. */
export function byWords(words: readonly MarkingWord[]): string {
  const rankOf = (i: number): number => i - words.findIndex(({ feature }) => feature === words[i].feature);
  const order = words.map((_, i) => i).sort((a, b) => rankOf(a) - rankOf(b));
  const texts = new Set(order.map((i) => clipped(appearance(String(words[i].word)), MAX_NAME_LENGTH)));
  return [...texts].filter(Boolean).slice(0, 3).join(', ');
}

/** Texts that differ only in their spaces, or in how an accent is encoded, look alike. */
const appearance = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim();

function repeated(texts: readonly string[]): Set<string> {
  const seen = new Set<string>();
  const twice = new Set(texts.map(appearance).filter((look) => seen.size === seen.add(look).size));
  return new Set(twice.size > 0 ? texts.filter((text) => twice.has(appearance(text))) : []);
}

/** The title with its community's number, which outlasts any clipping to `limit` characters. */
export function numbered(title: string, label: number, limit = Infinity, clip = clipped): string {
  const suffix = ` (no. ${label})`;
  const bare = title.endsWith(suffix) ? title.slice(0, -suffix.length) : title;
  return clip(bare, limit - suffix.length) + suffix;
}

/**
 * The titles of one partition in at most `limit` characters, with numbers on those that would be equal. A name
 * that the user gave is changed last.
 */
export function distinctTitles(
  titles: readonly string[],
  labels: readonly number[],
  isGiven: (block: number) => boolean,
  limit: number,
  clip = clipped,
): string[] {
  const shown = titles.map((title) => clip(title, limit));
  // Numbered titles differ from each other, but one may equal a title that only looks numbered.
  for (let round = 0, equal = repeated(shown); equal.size > 0; round++, equal = repeated(shown)) {
    for (const [block, title] of shown.entries())
      if (equal.has(title) && (round > 0 || !isGiven(block)))
        shown[block] = numbered(titles[block], labels[block], limit, clip);
  }
  return shown;
}

/**
 * Gives each block a short title: its clearest mark, then, to tell it from others, a second, then a leader too.
 * `marks` are by block, clearest first.
 */
export function titler(
  marks: readonly Mark[][],
  leadersOf: (block: number, count: number) => string[],
): (block: number) => string {
  const clear = marks.map((own) =>
    own.filter((mark) => mark.share > MIN_SHARE && contrastOf(mark) >= MIN_CONTRAST).map(({ text }) => text),
  );
  // A second mark helps only if it sets the block apart from some rival for the first.
  const holders = new Map<string, number>();
  const keyOf = (first: string, text: string): string => `${first}\n${text}`;
  for (const [block, [first]] of clear.entries())
    for (const { text } of first ? marks[block] : [])
      holders.set(keyOf(first, text), (holders.get(keyOf(first, text)) ?? 0) + 1);
  const traits = clear.map(([first = '', ...others]) => {
    const count = (text: string): number => holders.get(keyOf(first, text)) ?? 0;
    const second = others.find((text) => count(text) < count(first));
    return second ? `${first}, ${second}` : first;
  });
  const common = repeated(traits);
  return (block) => {
    const trait = traits[block];
    if (!trait) return byLeaders(leadersOf(block, 3));
    return common.has(trait) ? `${trait} (${byLeaders(leadersOf(block, 1))})` : trait;
  };
}
