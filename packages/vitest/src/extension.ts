// The worker extension that runs a project's files under Vitest's rules.
import { foreignAssertionsPlugin } from '@tapstack/dialect/foreign-assertions';
import { decodeLossy } from '@tapstack/inlined/text';
import type { FileContext, Settings, WorkerExtension } from '@tapstack/runner/extension';
import { createMetaEnv, importMetaPlugin } from './plugins/import-meta.js';
import { loaderOptions } from './plugins/loader-options.js';
import { matchersPlugin } from './plugins/matchers.js';
import type { ProjectOptions, Target } from './project/options.js';
import { announceVitest, applyDefaultVariables } from './project/variables.js';
import { ViteClient } from './vite-client/client.js';
import { environmentOf, targetOf } from './worker/environment.js';
import { prepareProcess } from './worker/process.js';
import { VitestFile } from './worker/vitest-file.js';

const { readFileSync } = process.getBuiltinModule('node:fs');

/** A file that can't be read is left for the loader to report. */
function sourceOf(path: string): string {
  try {
    return decodeLossy(readFileSync(path));
  } catch {
    return '';
  }
}

export function createExtension(settings: Settings, options: ProjectOptions): WorkerExtension {
  announceVitest();
  applyDefaultVariables(options);
  prepareProcess(options, settings.watch === true);

  let current: VitestFile | undefined;
  const vite = new ViteClient(options, settings.cacheDir, (start) =>
    current ? current.file.keep(start) : start(),
  );
  const shared = { options, vite, metaEnv: createMetaEnv() };
  const plugins = [
    importMetaPlugin(shared.metaEnv, options.define, (path) =>
      path === current?.file.path ? current.api : undefined,
    ),
    foreignAssertionsPlugin(() => current?.assertions.note()),
    matchersPlugin(() => void current?.assertions.note()),
  ];
  const loaderOf = (key: Target) => ({ key, options: loaderOptions(options, key, vite, plugins) });
  const loaders = { client: loaderOf('client'), ssr: loaderOf('ssr') };
  const { conditions, mainFields, hooks, css } = options.modules;
  const areAlike =
    !hooks.resolve &&
    !hooks.transform &&
    css.include.length === 0 &&
    String([conditions.client, mainFields.client]) === String([conditions.ssr, mainFields.ssr]);

  function fileOf(file: FileContext): VitestFile {
    if (current?.file !== file) current = new VitestFile(file, sourceOf(file.path), shared);
    return current;
  }

  return {
    loaderFor(path) {
      if (areAlike) return loaders.ssr;
      return loaders[targetOf(environmentOf(path, sourceOf(path), options, settings))];
    },
    policy: (file) => fileOf(file).policy(),
    loadFile: (file) => fileOf(file).load(),
    afterTests: (file, ending) => fileOf(file).afterTests(ending),
    afterFile(file) {
      fileOf(file).afterFile();
      current = undefined;
    },
  };
}
