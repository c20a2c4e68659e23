import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isDependency } from '@tapstack/inlined/stack-frames';
import type { CompilerInputs } from '@tapstack/runner/compiler';
import type { ProjectConfig } from '../config/options.js';
import type { Transformed, TransformRequest } from './messages.js';
import { isTsJest, refuseBadSyntax } from './ts-jest.js';

type Step<Result> = (source: string, file: string, options: object) => Result | Promise<Result>;
type Processed = { code?: unknown; map?: string | Transformed['map'] | null } | undefined;

/** The interface that Jest asks of a transformer. */
interface JestTransformer {
  createTransformer?(options: object): JestTransformer | Promise<JestTransformer>;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<string>;
  process?: Step<Processed>;
  processAsync?: Step<Processed>;
}

const INLINE_MAP =
  /\n?\/\/[#@] sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,([\w+/=]*)\s*$/;
/** A compiler reads the whole program, but only a module's own imports count for it, which its key names. */
const SOURCE = /\.[cm]?[jt]sx?$/;

/** TypeScript lists the project's folders, to find its files. */
const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** The project's modules that have been loaded here, such as Babel configs, plugins and macros. */
function ownModules(): string[] {
  const { cache } = createRequire(import.meta.url);
  const ours = [__filename, createRequire(import.meta.url).resolve('@tapstack/runner/compiler')];
  return Object.keys(cache).filter((file) => !isDependency(file) && !ours.includes(file));
}

async function loadModule(path: string): Promise<JestTransformer> {
  let loaded: { __esModule?: boolean; default?: JestTransformer } & JestTransformer;
  try {
    loaded = createRequire(path)(path);
  } catch (error) {
    if (!/^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/.test(Object(error).code)) throw error;
    return (await import(pathToFileURL(path).href)).default;
  }
  return (loaded.__esModule && loaded.default) || loaded;
}

function takeApart(processed: Processed, path: string): Omit<Transformed, 'inputs'> {
  if (typeof processed?.code !== 'string')
    throw new Error(`The transformer ${path} must return an object with "code".`);
  const at = processed.code.lastIndexOf('\n//# sourceMappingURL=');
  const inline = INLINE_MAP.exec(processed.code.slice(Math.max(at, 0)));
  const code = inline ? processed.code.slice(0, -inline[0].length) : processed.code;
  const given = processed.map || (inline && Buffer.from(inline[1] as string, 'base64').toString());
  const map: Transformed['map'] = (typeof given === 'string' ? JSON.parse(given) : given) ?? undefined;
  return { code, map: map && { mappings: map.mappings, sources: [...(map.sources ?? [])] } };
}

/** One entry of the config's `transform`. */
export class Transformer {
  private constructor(
    private readonly config: ProjectConfig,
    private readonly path: string,
    private readonly own: JestTransformer,
    private readonly options: object,
    private readonly recorder: CompilerInputs,
  ) {}

  static async load(
    config: ProjectConfig,
    first: TransformRequest,
    recorder: CompilerInputs,
  ): Promise<Transformer> {
    const [, path, given] = config.transform[first.transformer] as ProjectConfig['transform'][number];
    const module = await loadModule(path);
    const ownOptions = isTsJest(path) ? { ...given, diagnostics: false } : given;
    const own = (await module.createTransformer?.(ownOptions)) ?? module;
    const options = {
      cacheFS: new Map(),
      config,
      configString: JSON.stringify(config),
      transformerConfig: ownOptions,
    };
    const transformer = new Transformer(config, path, own, options, recorder);
    await transformer.#key(first);
    recorder.keep((input) => !isTsJest(path) || !(SOURCE.test(input) || isFolder(input)));
    return transformer;
  }

  async run(request: TransformRequest): Promise<Transformed> {
    const { own, path, recorder } = this;
    const { source, file, isModule } = request;
    const step = isModule ? (own.processAsync ?? own.process) : (own.process ?? own.processAsync);
    if (!step) throw new Error(`The transformer ${path} must export a "process" function.`);
    if (isTsJest(path)) refuseBadSyntax(this.config, request, path);
    await this.#key(request);
    const inKey = recorder.take(file, (input) => !(isTsJest(path) && isFolder(input)));
    const processed = await step.call(own, source, file, this.#optionsFor(request));
    const read = recorder.take(file, (input) => !isTsJest(path) || !(SOURCE.test(input) || isFolder(input)));
    const inputs = new Set([path, ...ownModules(), ...inKey, ...read]);
    inputs.delete(file);
    return { ...takeApart(processed, path), inputs: [...inputs] };
  }

  /** The key itself is of no use, as a warm run can't ask for it. What the transformer reads to make it is. */
  async #key(request: TransformRequest): Promise<void> {
    const { own } = this;
    const step = request.isModule
      ? (own.getCacheKeyAsync ?? own.getCacheKey)
      : (own.getCacheKey ?? own.getCacheKeyAsync);
    await step?.call(own, request.source, request.file, this.#optionsFor(request));
  }

  #optionsFor({ isModule, esmMode }: TransformRequest): object {
    return {
      ...this.options,
      instrument: false,
      supportsDynamicImport: esmMode,
      supportsExportNamespaceFrom: isModule,
      supportsStaticESM: isModule,
      supportsTopLevelAwait: isModule,
    };
  }
}
