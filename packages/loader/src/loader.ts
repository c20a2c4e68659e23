import type { Meter } from './cache/units.js';
import { openRegistry, type Registry } from './link/registry.js';
import { type LoaderOptions, World } from './link/world.js';
import { mapStackText, mapStackTraces } from './stack/traces.js';

export type { LoaderOptions, Registry };

/** Compiles each of a project's modules once, and runs it again for each test file. */
export interface Loader {
  /** One for each test file. */
  openRegistry(): Registry;
  /** Call it when a test file has ended: it stores V8's bytecode for the next run. `openRegistry` does so too. */
  saveBytecode(): void;
  /** Files may have changed, appeared or gone: check everything that is held in memory before using it again. */
  forget(): void;
  /** From now on, a `stack` shows the lines and columns of the source. */
  mapStackTraces(): void;
  /** Maps the unmapped stack of another process that uses the same cache. */
  mapStack(text: string): string;
  /** The source's line for the position of a raw `CallSite`. */
  originalLine(file: string, line: number, column: number): number;
  /** Is this the user's own code, not Node's, a dependency's or tapstack's? */
  isProjectFile(path: string): boolean;
  /** Has the code that loads from now on count what runs. */
  measureWith(meter: Meter): void;
}

export function createLoader(options: LoaderOptions): Loader {
  const world = new World(options);
  const { units } = world;
  return {
    openRegistry() {
      world.nextTestFile();
      return openRegistry(world, (graph) => world.alsoReached(graph));
    },
    saveBytecode: () => units.scripts.saveBytecode(),
    forget: () => world.forget(),
    mapStackTraces: () => mapStackTraces((file, line, column) => units.locate(file, line, column)),
    mapStack: (text) =>
      mapStackText(text, (file, line, column) =>
        world.homes.isProjectFile(file) ? units.locateOnDisk(file, line, column) : undefined,
      ),
    originalLine: (file, line, column) => units.locate(file, line, column)?.line ?? line,
    isProjectFile: (path) => world.homes.isProjectFile(path),
    measureWith(meter) {
      units.meter = meter;
    },
  };
}
