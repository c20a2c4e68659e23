import type { Target } from '../modules/kinds.js';
import type { Resolution, Resolutions } from '../modules/resolutions.js';
import { readTextIfThere } from '../platform/disk.js';
import { LoadError, placeOfImport } from '../platform/errors.js';
import { isPromise, type MaybePromise } from '../platform/maybe-async.js';
import type { Mode, ModuleInfo } from '../seams/plugin.js';
import { MOCK_RULES } from '../seams/semantics.js';
import type { ModuleRecord } from './commonjs-module.js';
import type { InputLog } from './inputs.js';
import { Mocks } from './mocks.js';
import type { Services } from './services.js';
import { type Source, waitsFor } from './source.js';

/** One `import`, `import()` or `require`. */
export interface Request {
  specifier: string;
  importer: ModuleInfo;
  /** The condition of a package's `exports`. */
  mode: Mode;
  /** It is a call, so its file may be one that a test has just written. */
  isCall: boolean;
  /** `mocks` asks for the real module. `resolving` also takes the specifier for its path. */
  skips?: 'mocks' | 'resolving';
  /** The module that waits for it, and that module's `module`. */
  by?: Source;
  parent?: ModuleRecord;
  /** The factories of mocks that wait for it. */
  factories?: readonly Source[];
}

/** Where a project's file asks for the module. A dependency often tries for modules that it can do without. */
export function placeOf({ importer: { file, external }, specifier }: Request): string | undefined {
  return external ? undefined : placeOfImport(file, readTextIfThere(file) ?? '', specifier);
}

export function cannotWait(request: Request, reason: string): LoadError {
  const message = `${request.importer.file} requires "${request.specifier}", which ${reason}. Load it with import.`;
  return new LoadError('LOAD_ASYNC_REQUIRE', message, placeOf(request));
}

function notFound(request: Request, { advice }: Resolution, word: Services['notFoundMessage']): LoadError {
  const { specifier, importer, mode } = request;
  const error = new LoadError(
    mode === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND',
    word?.(specifier, importer.file) ??
      `Cannot find module '${specifier}', imported from ${importer.file}. ${advice}`,
    placeOf(request),
  );
  return Object.defineProperty(error, 'requireStack', {
    value: [importer.file],
    writable: true,
    configurable: true,
  });
}

/** Decides what answers a request: a stand-in, or a real module. */
export class Router {
  readonly mocks: Mocks;
  readonly #resolutions: Resolutions;
  readonly #log: InputLog;
  readonly #notFoundMessage: Services['notFoundMessage'];
  readonly #files = new Map<string, Target>();

  constructor({ resolutions, semantics, notFoundMessage }: Services, log: InputLog) {
    this.#notFoundMessage = notFoundMessage;
    this.#resolutions = resolutions;
    this.#log = log;
    this.mocks = new Mocks(MOCK_RULES[semantics], (specifier, from, mode) => {
      const found = this.resolve(specifier, this.targetOf(from), mode);
      return isPromise(found) ? found.then(({ target }) => target) : found.target;
    });
  }

  /** The module at a path, or a built-in. */
  targetOf(file: string): Target {
    let target = this.#files.get(file);
    if (!target) {
      target = this.#resolutions.kinds.target(file);
      this.#files.set(file, target);
    }
    return target;
  }

  resolve(specifier: string, importer: ModuleInfo, mode: Mode): MaybePromise<Resolution> {
    const note = (resolution: Resolution): Resolution => {
      this.#log.resolutions.add(resolution);
      return resolution;
    };
    const found = this.#resolutions.get(specifier, importer, mode);
    return isPromise(found) ? found.then(note) : note(found);
  }

  /** For `require.resolve` and `import.meta.resolve`. */
  resolveNow(specifier: string, importer: ModuleInfo, mode: Mode): Target {
    const request = { specifier, importer, mode, isCall: true };
    const found = this.resolve(specifier, importer, mode);
    if (isPromise(found)) throw cannotWait(request, 'a plugin resolves asynchronously');
    if (!found.target) throw notFound(request, found, this.#notFoundMessage);
    return found.target;
  }

  /** A promise means that it must be asked again when that has settled. */
  route(request: Request): Source | Target | Promise<unknown> {
    const { specifier, importer, mode, skips } = request;
    const { mocks } = this;
    if (skips === 'resolving') return this.targetOf(specifier);
    const provided = mocks.provided(specifier, importer.file);
    if (provided) return provided;
    const answer = skips ? undefined : mocks.interceptor?.(specifier, importer.file, mode);
    if (answer && 'file' in answer) return this.targetOf(answer.file);
    if (answer) {
      const name = `The mock of "${specifier}"`;
      return mocks.moduleOfValue(name, answer.value, answer.shape ?? mocks.rules.shape, mode === 'import');
    }
    const mockable =
      !skips && !mocks.isEmpty && (mocks.rules.everywhere || (mode === 'import' && !importer.external));
    if (mockable && mocks.registering) return mocks.registering;
    const found = this.resolve(specifier, importer, mode);
    if (isPromise(found)) return found;
    const mock = mockable ? mocks.find(specifier, importer.file, found.target, mode) : undefined;
    if (mock) {
      const module = mocks.moduleOf(mock, found.target?.id ?? specifier);
      // What a factory imports, and what that imports, gets the real module: the mock isn't there yet.
      const isCycle =
        module.running &&
        (request.factories?.includes(module) || (request.by && waitsFor(module, request.by)));
      if (!isCycle) return module;
    }
    if (!found.target) throw notFound(request, found, this.#notFoundMessage);
    return found.target;
  }
}
