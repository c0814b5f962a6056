import type { Mark } from './types.js';

/** A title must be true of most members, and far less often of others: by a third of the nodes or more. */
const MIN_SHARE = 1 / 2;
const MIN_CONTRAST = 1 / 3;
const MAX_NAME_LENGTH = 28;

/** Keeps a user's text from flooding a page or a terminal. */
export function clipped(value: unknown, limit = 80): string {
  const text = String(value);
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

export const contrastOf = ({ share, elsewhere }: Mark): number => share - elsewhere;

/** Bare numbers would read as numbers of communities. */
function byLeaders(names: readonly string[]): string {
  const list = names.map((name) => clipped(name, MAX_NAME_LENGTH)).join(', ');
  if (!names.every((name) => /^\d+$/.test(name))) return list;
  return `${names.length > 1 ? 'nodes' : 'node'} ${list}`;
}

function repeated(texts: readonly string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(texts.filter((text) => seen.size === seen.add(text).size));
}

/**
 * Gives each block the shortest title that no other has: its clearest mark, then a second, then a leader too.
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
