// The seam for what a worker does around each file: a front end, a DOM, coverage, profiles, preloads.
import type { Loader, LoaderOptions, Registry } from '@tapstack/loader/internal';
import type { Collector } from '../engine/collector.js';
import type { Log } from '../engine/log.js';
import type { EndingFile, Policy, RunningTest } from '../engine/policy.js';
import type { Selection, Settings } from '../protocol/messages.js';

/** The file that a worker is running. */
export interface FileContext {
  readonly path: string;
  readonly settings: Settings;
  readonly loader: Loader;
  readonly registry: Registry;
  /** What the host sent with the job. */
  readonly data: unknown;
  /** How many of its tests have their verdict from an earlier process. */
  readonly finishedBefore: number;
  readonly selection: Selection;
  readonly collector: Collector;
  /** For what belongs to no test. */
  readonly log: Log;
  /** The test whose work is running now, even if it has ended. Other work counts as the only running test's. */
  currentTest(): RunningTest | undefined;
  /** Loads a library that stays for later files. What it does to the process, and the timers and threads that it starts, stay too. */
  keep<Result>(load: () => Result): Result;
  /** From now on, what a file does to this object and to those beneath it is undone when the file ends. */
  watch(root: object): void;
  /** Call it before taking Node's globals away. Some load on first use, and have to be noted as they were. */
  noteGlobals(): void;
  /** Has the process replaced after this file. */
  replaceProcess(): void;
}

/** Steps before a file run in the order of the extensions, and steps after it in the opposite order. */
export interface WorkerExtension {
  /** `plugins` and `shared` add up. Of the others, the last one given counts. */
  loaderOptions?: Partial<LoaderOptions>;
  /** More options for one file. Files with the same key share a loader. */
  loaderFor?(path: string): { key: string; options: Partial<LoaderOptions> };
  /** Runs once for each loader. What it does to the process is the state that each file starts from. */
  start?(loader: Loader): void;
  /** Wraps the loading of a module that stays for later files. */
  aroundShared?<Result>(load: () => Result): Result;
  /** Hears of a module of Node's before any other module gets it. */
  onBuiltin?(name: string): void;
  /** If it gives a promise, that is the whole job: the file is neither loaded nor run. */
  insteadOfFile?(file: FileContext): Promise<unknown> | undefined;
  /** What the file's tests mean, if they are not tapstack's own. */
  policy?(file: FileContext): Policy;
  /** Is awaited as part of loading the file. */
  beforeFile?(file: FileContext): unknown;
  /** Takes the place of `registry.load(file.path)`. */
  loadFile?(file: FileContext): Promise<unknown>;
  beforeTest?(test: RunningTest, file: FileContext): void;
  afterTest?(test: RunningTest, file: FileContext): void;
  /** Is awaited under a limit, before leaks are judged. It also runs if the file did not load. */
  afterTests?(file: FileContext, ending: EndingFile): unknown;
  /** Is awaited once leaks have been judged. */
  afterFile?(file: FileContext): unknown;
  /** Runs last, before the process is put back. The host gets the result, as JSON, in `FileEnd.collected`. */
  collect?(file: FileContext): unknown;
}

/**
 * What the module of an `ExtensionSpec` exports as `createExtension`. It is called once for a process. Whatever it
 * loads stays loaded, and what that does to the process is the state that each file starts from.
 */
export type CreateExtension<Options = unknown> = (
  settings: Settings,
  options: Options,
) => WorkerExtension | Promise<WorkerExtension>;
