// What the atlas knows of an update.

/** The items of a list that the page holds, and how many the list has. */
export interface Some<Item> {
  count: number;
  items: Item[];
}

/** A community's label on its tier, or what one that has ended is called in a table and in words. */
export type Party = number | { id: number | string; words: string };

/** The nodes that went the same way. Results of earlier releases do not say from where. */
export interface Flow extends Some<number> {
  from?: Party;
  to: number;
}

export interface TierChanges {
  /** Absent where the result does not say who moved on this tier. */
  moved?: number;
  /** The largest first. */
  flows: Flow[];
  /** Each event is one community, or some that became others. */
  events: [heading: string, events: Some<[Party[], Party[]?]>][];
}

export interface AtlasChanges {
  tiers: TierChanges[];
  added: Some<number>;
  waiting: Some<number>;
  removed: Some<string | number>;
}
