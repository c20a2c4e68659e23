/** What a test file, or a config, depended on while it ran. Paths are absolute. It survives JSON. */
export interface Inputs {
  /** Files whose content counts, and folders whose listing does. */
  read: string[];
  /** Paths of which only the kind counts and, for a link, where it leads. */
  probed: string[];
  /** Paths that were looked for in vain. */
  missing: string[];
  /** Those of `missing` that it named itself, unlike those that an import was looked for at. */
  sought?: string[] | undefined;
  /** Paths that it made or changed itself. */
  written: string[];
  /** Names of environment variables. One that ends in `*` stands for all the names that start so. */
  variables: string[];
  /** It listed the names of the environment variables. */
  listsVariables?: boolean | undefined;
  /** The first thing that it did which can't be followed, as the predicate of a sentence. */
  unfollowed?: Unfollowed | undefined;
}

export interface Unfollowed {
  what: string;
  path?: string | undefined;
}

/** For the extension that records a test file's inputs. */
export interface RecordOptions {
  /** Each file also gets the inputs of the files that ran before it in its process. */
  cumulative: boolean;
}

/** For the extension that follows a test file's imports without running it. */
export interface TraceOptions {
  changed: string[];
  /** Modules that load before each test file. */
  setupFiles: string[];
}

/** How a test file relates to the changed paths, as far as its text and that of its imports can tell. */
export interface Trace {
  /** The changed paths that it imports, or that decide how its imports resolve and compile. */
  imported: string[];
  /** The changed paths whose name, or whose folder's, stands in a module of its own that works with files. */
  mentioned: string[];
  /** A module of its own that may reach any file, as by starting a process or with a computed import. */
  unbounded?: string | undefined;
  /** A module of its own that works with files. */
  reader?: string | undefined;
  /** It imports an installed package, which may read files. */
  usesPackages: boolean;
}
