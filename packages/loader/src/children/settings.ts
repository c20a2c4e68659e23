/** What a thread or a forked child needs to make a loader that shares its parent's cache. */
export interface ChildSettings {
  root: string;
  cacheDir: string;
  /** The thread's program is a string. */
  isEval?: boolean;
}

/** The name of the variable, or of a thread's environment data, that holds them as JSON. */
export const SETTINGS_KEY = 'TAPSTACK_LOADER';
