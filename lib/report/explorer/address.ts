// What is on show, as the end of the page's address: #level=1&community=3&node=FRA.
import { clipped, figure } from '../words.js';
import type { Atlas, Focus } from './atlas.js';

/** In the result's own terms, so that a person can write one, and it outlasts a new report. */
export interface Address {
  level: number;
  community?: number;
  /** Another community, for the members of both. */
  with?: number;
  node?: string | number | boolean;
}

export function hashOf(address: Address): string {
  const given = Object.entries(address).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given.map(([key, value]) => [key, String(value)]));
  return `#${String(query).replaceAll('+', '%20')}`;
}

export function addressOf(atlas: Atlas, focus: Focus): Address {
  return {
    level: focus.tier,
    community: atlas.communityIn(focus)?.label,
    with: focus.sharedWith,
    node: focus.node === undefined ? undefined : atlas.idOf(focus.node),
  };
}

const numberIn = (text: string): number => (/^\d+$/.test(text) ? Number(text) : -1);

/** As much as the hash names, and a sentence on what it names in vain. */
export function focusAt(atlas: Atlas, hash: string): { focus: Focus; problem?: string } {
  const { tiers, own, opening, names, nodeCount } = atlas.data;
  // Whoever writes C++ in an address does not mean spaces.
  const query = new URLSearchParams(hash.slice(1).replaceAll('+', '%2B'));
  const [level, community, other, id] = ['level', 'community', 'with', 'node'].map((key) => query.get(key));
  const lacking = (focus: Focus, what: string, text: string, remark = '') => ({
    focus,
    problem: `This report has no ${what} “${clipped(text)}”.${remark}`,
  });
  if ((level ?? community ?? id) === null)
    return hash.length > 1 ? lacking({ tier: opening }, 'address', hash) : { focus: { tier: opening } };
  const tier = level === null ? own : numberIn(level);
  if (!tiers[tier]) return lacking({ tier: opening }, 'level', String(level));
  if (id !== null) {
    const node = atlas.nodeCalled(id);
    if (node !== undefined) return { focus: atlas.focusOnNode(tier, node) };
    if (atlas.data.changes?.removed.items.some((own) => String(own) === id))
      return lacking({ tier }, 'node', id, ' It was removed in this update.');
    const held = ` It holds only ${figure(names.length)} of the ${figure(nodeCount)} nodes.`;
    return lacking({ tier }, 'node', id, names.length < nodeCount ? held : '');
  }
  if (community === null) return { focus: { tier } };
  const focus = atlas.focusOnLabel(tier, numberIn(community));
  if (!focus) return lacking({ tier }, 'community', community);
  if (other === null || !atlas.hasOverlaps(tier)) return { focus };
  return atlas.focusOnLabel(tier, numberIn(other))
    ? { focus: { ...focus, sharedWith: numberIn(other) } }
    : lacking(focus, 'community', other);
}
