import type { MarkingWord } from '../fit/types.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import type { RunOptions } from '../run-options.js';

export interface DescribeOptions extends RunOptions {
  /** Which of the result's levels to describe. Default: the one in its `labels`. */
  level?: number;
  /** The attribute that names nodes. Default: the names that the network's file gave them, or their ids. */
  nodeLabel?: string;
}

/** Values of one attribute that are more common in a community than chance allows. */
export interface Mark {
  attribute: string;
  /** Such as 'grade 9' or 'age 20–34'. */
  text: string;
  /** Up to three values, for an attribute that is read as categories. */
  values?: AttributeValue[];
  /** The lowest and highest value, for one that is read as ranges. */
  range?: [number, number];
  /** The share of the members that have them. */
  share: number;
  /** The share of all other nodes that have them. */
  elsewhere: number;
}

export interface CloseCommunity {
  label: number;
  /** Of the edges between the two, in either direction; their number, if unweighted. */
  weight: number;
  /** That weight as a share of the members' degrees. */
  share: number;
}

/** What a community of an overlapping fit has besides. The other fields count each node in its main community. */
export interface OverlapDescription {
  /** All its members, whether it is their main community or not. */
  memberCount: number;
  /** Those of them that are in another community too. */
  sharedCount: number;
  /** Up to five communities with which it has the most members in common. */
  overlaps: { label: number; count: number }[];
}

export interface CommunityDescription extends Partial<OverlapDescription> {
  /** Its number in the labels. */
  label: number;
  /** Its name if it has one, or else its marking words, or else its clearest marks, or else its leaders. */
  title: string;
  size: number;
  /** The share of its members' degrees that stays inside; 0 if they have no edges. */
  innerShare: number;
  /** The ids of up to five most central members, best first. */
  leaders: NodeId[];
  leaderNames: string[];
  /** The ids of up to five members with the most edges to other communities. */
  bridges: NodeId[];
  bridgeNames: string[];
  /** Up to five communities with which it shares the most edges. */
  closest: CloseCommunity[];
  /** Clearest first; at most one an attribute. */
  marks: Mark[];
  /** Present for a fit with features: up to three for each feature of words, clearest first. */
  words?: MarkingWord[];
}

export interface AttributeDescription {
  name: string;
  /** How well it explains the partition, from 0 (no better than chance) to 1. */
  score: number;
  /** How it was read. An identifier has a value of its own for each node, and explains nothing. */
  kind: 'categories' | 'ranges' | 'identifier';
  /** The number of distinct values. */
  distinct: number;
  /** The number of nodes without a value. */
  missing: number;
}

export interface Description {
  /** By rising label, without those that have no members. */
  communities: CommunityDescription[];
  /** Best first. */
  attributes: AttributeDescription[];
}
