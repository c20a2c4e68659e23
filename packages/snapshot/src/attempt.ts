/** One try of a test. A retry replaces it, and what it recorded then no longer counts. */
export interface Attempt {
  isReplaced: boolean;
  /** The keys that it used in the snapshot file. */
  keys: string[];
}

/** What an update did to snapshots, by their titles. */
export interface Changes {
  added: string[];
  changed: string[];
  removed: string[];
}
