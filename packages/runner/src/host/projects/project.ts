import type { Folders } from '../discover/folders.js';
import type { SharedOptions } from '../options/types.js';
import type { ProjectSettings } from './front-end.js';

/** Something that is done once before the tests, and undone after them. */
export interface SetUpStep {
  /** What a message calls the two halves. */
  names: [start: string, stop: string];
  start(): Promise<SetUpResult>;
  /** Runs even if `start` failed. */
  stop(): unknown;
}

/** What a step hands to the workers of the projects that have it. */
export interface SetUpResult {
  provided?: Record<string, unknown> | undefined;
  env?: Record<string, string> | undefined;
}

/** A set of test files that run with the same settings, whichever runner they were written for. */
export interface Project {
  name: string | undefined;
  root: string;
  /** Its tests' working directory. */
  cwd: string;
  /** `tapstack`, or the name of its front end. */
  dialect: string;
  /** The absolute paths of the files that it claims. Undefined if it takes whatever the run's paths find. */
  files: ((folders: Folders) => Set<string>) | undefined;
  /** tapstack's options as they apply to it. */
  options: SharedOptions;
  /** From its front end. */
  settings: ProjectSettings;
  /** Its files run one at a time. */
  serial: boolean;
  /** Steps may be shared between projects, and then run once. */
  setUp: SetUpStep[];
  /** Paths that all its files depend on without importing them. */
  setupFiles: string[];
}

/** A test file to run in one project. */
export interface Target {
  /** Relative to the run's root, with forward slashes. */
  file: string;
  /** Absolute. */
  path: string;
  project: Project;
  /** Identifies it among the targets of a run. */
  key: string;
  lines?: number[] | undefined;
}
