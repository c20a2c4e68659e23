import type { Registry } from '@tapstack/loader/internal';
import type { Api, Environment, Library, Runner } from './library.js';

const { join } = process.getBuiltinModule('node:path');

type RunnerClass = { new (config: object): Runner; getTestFn?: Library['bodyOf'] };

interface Internals {
  startTests: Library['startTests'];
  setupCommonEnv(config: object): Promise<void>;
  SpyModule: Library['spy'];
}

/**
 * Loads the runtime of the project's own Vitest, without its Vite server or its pool. Like any dependency it runs
 * anew for each file, from compiled functions, so no matcher, serializer or spy outlives its file.
 */
export async function loadInstalled(folder: string, registry: Registry): Promise<Library> {
  const load = <Module>(name: string) => registry.importFile(join(folder, 'dist', name)) as Promise<Module>;
  const api = await load<Api>('index.js');
  const internals = await load<Internals>('browser.js');
  // Vitest 4.1 moved the runner into the main entry, and the environments into `runtime`.
  const isRecent = api.TestRunner !== undefined;
  const TestRunner = (
    isRecent ? api.TestRunner : (await load<Api>('runners.js')).VitestTestRunner
  ) as RunnerClass;
  return {
    api,
    spy: internals.SpyModule,
    createRunner: (config) => new TestRunner(config),
    startTests: internals.startTests,
    bodyOf: TestRunner.getTestFn ?? (await load<{ getFn: Library['bodyOf'] }>('suite.js')).getFn,
    keepTimers: () =>
      internals.setupCommonEnv({ defines: {}, env: { PROD: !!process.env.PROD, DEV: !!process.env.DEV } }),
    async builtInEnvironment(name) {
      type Environments = { builtinEnvironments: Record<string, Environment> };
      return (await load<Environments>(isRecent ? 'runtime.js' : 'environments.js')).builtinEnvironments[
        name
      ] as Environment;
    },
  };
}
