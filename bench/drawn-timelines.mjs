// Drawn timelines, for the benchmark and the tests. Each slice is `{ source, target, labels }`, where `labels`
// has the community of every node, or −1 for one that is away.
import { uniforms } from './drawn-features.mjs';

/** @typedef {{ source: Uint32Array, target: Uint32Array, labels: Int32Array }} DrawnSlice */

/** Draws from `nodes` in proportion to their activity. @type {(nodes: number[], activity: number[], next: () => number) => () => number} */
function drawerOf(nodes, activity, next) {
  let total = 0;
  const sums = nodes.map((node) => (total += activity[node]));
  return () => {
    const wanted = next() * total;
    let [low, high] = [0, nodes.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = sums[middle] < wanted ? [middle + 1, high] : [low, middle];
    }
    return nodes[low];
  };
}

/** An edge stays in its source's community, or with the chance `random` leads anywhere.
 * @type {(labels: Int32Array, setting: { degree: number, random: number }, activity: number[], next: () => number) => DrawnSlice} */
export function drawnSlice(labels, { degree, random }, activity, next) {
  const present = Array.from(labels.keys()).filter((node) => labels[node] >= 0);
  const members = [];
  for (const node of present) {
    members[labels[node]] ??= [];
    members[labels[node]].push(node);
  }
  const anyone = drawerOf(present, activity, next);
  const mates = members.map((own) => drawerOf(own, activity, next));
  const source = Uint32Array.from({ length: Math.round((present.length * degree) / 2) }, anyone);
  const target = source.map((node) => (next() < random ? anyone() : mates[labels[node]]()));
  return { source, target, labels: labels.slice() };
}

/** Each node draws its community anew with the chance `redrawn` a step. With `uneven`, activities have a Pareto
 * tail. `change(labels, slice, next)` may alter the labels before each slice.
 * @type {(setting: { nodes: number, k: number, slices: number, degree: number, random: number, redrawn?: number, uneven?: boolean, change?: Function, seed?: number }) => DrawnSlice[]} */
export function drawnTimeline({ nodes, k, slices, redrawn = 0, uneven = false, change, seed = 1, ...edges }) {
  const next = uniforms(seed);
  const activity = Array.from({ length: nodes }, () => (uneven ? Math.min(30, (1 - next()) ** -0.7) : 1));
  const labels = Int32Array.from(activity, (_, node) => node % k);
  return Array.from({ length: slices }, (_, slice) => {
    const living = [...new Set(labels)].filter((label) => label >= 0);
    for (let node = 0; node < nodes && slice > 0; node++)
      if (labels[node] >= 0 && next() < redrawn) labels[node] = living[Math.floor(next() * living.length)];
    change?.(labels, slice, next);
    return drawnSlice(labels, edges, activity, next);
  });
}

/** Eight teams of 25 that never change, in 26 sparse slices. */
export const STILL_TEAMS = { nodes: 200, k: 8, slices: 26, degree: 2, random: 0.25, uneven: true };

/** Of ten teams, one is born, one ends, one splits and two merge. With `byMoves`, the members of the first two come
 * from other teams and go to them; otherwise they are away. @type {(byMoves: boolean) => object} */
export function eventfulTeams(byMoves) {
  const [k, times] = [10, { born: 5, split: 10, merged: 14, ended: 19 }];
  const change = (labels, slice, next) => {
    for (const node of labels.keys()) {
      const [team, elsewhere] = [node % k, byMoves ? 5 + Math.floor(next() * 5) : -1];
      if (team === 0 && slice === 0) labels[node] = elsewhere;
      if (team === 0 && slice === times.born) labels[node] = 0;
      if (labels[node] === 1 && slice === times.ended) labels[node] = elsewhere;
      if (labels[node] === 2 && slice === times.split && node % (2 * k) < k) labels[node] = k;
      if (labels[node] === 3 && slice === times.merged) labels[node] = 4;
    }
  };
  return { nodes: 400, k, slices: 24, degree: 4, random: 0.25, change, times };
}
