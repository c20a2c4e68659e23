import { join } from 'node:path';
import { createLoader } from '@tapstack/loader/internal';
import type { ConfigRequest, GlobalSetup } from '@tapstack/runner/internal';
import { createMetaEnv, importMetaPlugin } from '../plugins/import-meta.js';
import { loaderOptions } from '../plugins/loader-options.js';
import { VitestProjectError } from '../project/errors.js';
import { announceVitest, applyDefaultVariables } from '../project/variables.js';
import { ViteClient } from '../vite-client/client.js';
import type { GlobalSetupRequest } from './project-definition.js';

type Step = (project?: object) => unknown;

/** Runs a project's `globalSetup` files in order. Their teardowns run in the opposite order. */
export async function runGlobalSetup(
  { files, options, config }: GlobalSetupRequest,
  { root, cacheDir }: ConfigRequest,
): Promise<GlobalSetup> {
  announceVitest();
  applyDefaultVariables(options);
  // These few modules have no digest of the config to be stored under.
  const own = { ...options, configDigest: String(Math.random()) };
  const vite = new ViteClient(own, cacheDir, (start) => start());
  const plugins = [importMetaPlugin(createMetaEnv(), options.define, () => undefined)];
  const loader = createLoader({ root, cacheDir, shared: [], ...loaderOptions(own, 'ssr', vite, plugins) });
  loader.mapStackTraces();
  const registry = loader.openRegistry();

  const provided: Record<string, unknown> = {};
  const project = {
    name: options.runner.name ?? '',
    config,
    globalConfig: config,
    vitest: { config },
    provide: (key: string, value: unknown) => void Object.assign(provided, { [key]: value }),
    getProvidedContext: () => ({ ...options.provide, ...provided }),
    onTestsRerun() {},
  };
  const teardowns: Step[] = [];
  async function tearDown(): Promise<void> {
    const errors: unknown[] = [];
    for (const step of teardowns.splice(0).reverse())
      await (async () => step())().catch((error) => errors.push(error));
    if (errors.length > 0) throw errors[0];
  }

  try {
    for (const file of files) {
      const exports = (await registry.import(file, join(options.root, 'index.html'))) as Record<
        string,
        Step | undefined
      >;
      const [setup, teardown] = exports.default ? [exports.default] : [exports.setup, exports.teardown];
      if (typeof (setup ?? teardown) !== 'function')
        throw new VitestProjectError(
          'VITEST_INVALID_CONFIG',
          `${file} has to export a function as setup, teardown or its default.`,
        );
      const returned = await setup?.(project);
      const last = typeof returned === 'function' ? (returned as Step) : teardown;
      if (last) teardowns.push(last);
    }
  } catch (error) {
    await tearDown().catch(() => {});
    throw error;
  }
  return { provided, tearDown };
}
