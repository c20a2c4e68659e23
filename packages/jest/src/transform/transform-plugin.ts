import type { CodeResult, LoaderPlugin, ModuleInfo, PluginContext } from '@tapstack/loader/internal';
import type { JestOptions } from '../config/options.js';
import type { ModuleFormats } from '../modules/module-format.js';
import { JestError } from '../problems/jest-error.js';
import type { TransformThread } from './thread-client.js';

const TYPESCRIPT = /\.[cm]?tsx?$/;

/**
 * Runs each file through the transformer that the config names for it. The loader stores the result with what the
 * transformer read, so a warm run starts no thread and loads neither Babel nor TypeScript.
 */
export function transformPlugin(
  { config, esm, transformKey }: JestOptions,
  formats: ModuleFormats,
  thread: () => TransformThread,
): LoaderPlugin {
  const patterns = config.transform.map(([pattern]) => new RegExp(pattern));
  const ignored = config.transformIgnorePatterns.map((pattern) => new RegExp(pattern));
  const transformerOf = (file: string): number =>
    ignored.some((pattern) => pattern.test(file)) ? -1 : patterns.findIndex((pattern) => pattern.test(file));

  function transform(source: string, { file }: ModuleInfo, context: PluginContext): CodeResult | undefined {
    const transformer = transformerOf(file);
    const isModule = formats.isModule(file);
    const format = isModule ? ({ language: 'js' } as const) : ({ format: 'commonjs' } as const);
    if (transformer < 0) return TYPESCRIPT.test(file) ? undefined : { code: source, ...format };
    const reply = thread().transform({ transformer, file, source, isModule, esmMode: esm });
    if ('error' in reply) {
      const error = new JestError('JEST_TRANSFORM', reply.error);
      throw Object.assign(error, { place: `${file}:${reply.line ?? 1}:${reply.column ?? 1}` });
    }
    for (const input of reply.inputs) context.dependsOn(input);
    if (!file.endsWith('.json')) return { code: reply.code, map: reply.map ?? null, ...format };
    return { code: `module.exports = JSON.parse(${JSON.stringify(reply.code)});`, format: 'commonjs' };
  }

  // Some transformers read other options too, such as `moduleNameMapper`.
  const { transform: transformers, transformIgnorePatterns, globals, rootDir, moduleNameMapper } = config;
  const key = [transformKey, esm, config.extensionsToTreatAsEsm, transformers, transformIgnorePatterns];
  return {
    name: 'jest-transform',
    cacheKey: JSON.stringify([...key, globals, rootDir, moduleNameMapper]),
    appliesTo: ({ file, external }) => (!external && !file.endsWith('.json')) || transformerOf(file) >= 0,
    transform,
  };
}
