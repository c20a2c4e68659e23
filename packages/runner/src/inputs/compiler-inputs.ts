import { calledByProject } from './caller.js';
import { observeFileSystem } from './file-system.js';
import { CONNECTS, observeOutside } from './outside.js';
import { Recorder } from './recorder.js';
import { Recording } from './recording.js';
import { observeVariables } from './variables.js';

const { basename, sep } = process.getBuiltinModule('node:path');
const { statSync } = process.getBuiltinModule('node:fs');

/** A compiler asks for these anew for each module that needs them. */
const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|css|s[ac]ss|less|styl|map)$/;
const SEARCHED_CONFIG = /babel|swcrc|browserslist|^package\.json$|^[jt]sconfig/;
/** These decide how a library prints or where it works, and differ from one terminal or worker to the next. */
const INCIDENTAL =
  /COLOR|TERM|DEBUG|INSPECTOR|^npm_|^(?:CI|PATH|PWD|HOME|USERPROFILE|TMPDIR|TE?MP|NODE_V8_COVERAGE)$|_(?:WORKER|POOL)_ID$/;

/**
 * Records what the plugins or transformers in this thread depend on, as the loader's `dependsOn` takes it.
 * A plugin may remember a file or a variable from an earlier module, so those count for every later result too.
 */
export class CompilerInputs {
  readonly #recorder = new Recorder();
  readonly #remembered = new Set<string>();

  constructor(
    root: string,
    private readonly cacheDir: string,
  ) {
    const recorder = this.#recorder;
    observeFileSystem(recorder);
    observeVariables(recorder, () => true);
    // A compiler's own process, such as esbuild's, gives the same answers each time.
    observeOutside(recorder, (what) => {
      if (what === CONNECTS || calledByProject(root)) this.#remembered.add('?');
    });
    process.getBuiltinModule('node:module').syncBuiltinESMExports();
    recorder.current = new Recording(cacheDir);
  }

  /** Leaves out all that has been recorded so far. */
  forget(): void {
    this.#remembered.clear();
    this.#recorder.current = new Recording(this.cacheDir);
  }

  /** Has all that has been recorded so far count for every later result. */
  keep(counts: (path: string) => boolean = () => true): void {
    for (const path of this.#takeNew()) if (counts(path)) this.#remembered.add(path);
  }

  /** The inputs of the result that has just been made for `file`. */
  take(file: string | undefined, counts: (path: string) => boolean = () => true): string[] {
    const inputs = this.#takeNew().filter(counts);
    for (const path of inputs)
      if (path !== file && !SOURCE.test(path) && !SEARCHED_CONFIG.test(basename(path)))
        this.#remembered.add(path);
    return [...new Set([...inputs, ...this.#remembered])];
  }

  /** The inputs of a search for a module, which says nothing of any other. */
  takeSearch(): string[] {
    return [...this.#takeNew(), ...this.#remembered];
  }

  #takeNew(): string[] {
    const recording = this.#recorder.current as Recording;
    this.#recorder.current = undefined;
    const { read, probed, missing, written, variables } = recording.inputs();
    // The loader would take a folder for its listing.
    const files = probed.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
    this.#recorder.current = new Recording(this.cacheDir);
    return [
      ...[...read, ...files, ...missing].filter(
        (path) => !`${path}${sep}`.includes(`${sep}node_modules${sep}`) && !written.includes(path),
      ),
      ...variables.filter((name) => !INCIDENTAL.test(name)).map((name) => `$${name}`),
    ];
  }
}
