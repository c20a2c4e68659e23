// Records what each test file depends on, for the result cache and for watch mode.
import { observeFileSystem } from '../../inputs/file-system.js';
import type { Inputs, RecordOptions } from '../../inputs/inputs.js';
import { observeBuiltin, observeOutside } from '../../inputs/outside.js';
import { Recorder } from '../../inputs/recorder.js';
import { Recording } from '../../inputs/recording.js';
import { observeVariables } from '../../inputs/variables.js';
import type { CreateExtension, FileContext } from '../extension.js';

const { existsSync } = process.getBuiltinModule('node:fs');
const Module = process.getBuiltinModule('node:module');
const { dirname, isAbsolute, join } = process.getBuiltinModule('node:path');

const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/.][^\\/]*(?=[\\/])/;

/** With an installed package's manifest in the place of its files, of which a DOM library has a thousand. */
function byPackage(inputs: Inputs): Inputs {
  const isOwn = (path: string): boolean => !INSTALLED_PACKAGE.test(path);
  const packages = new Set(inputs.read.flatMap((path) => INSTALLED_PACKAGE.exec(path)?.[0] ?? []));
  return {
    ...inputs,
    read: [...inputs.read.filter(isOwn), ...[...packages].map((folder) => join(folder, 'package.json'))],
    probed: inputs.probed.filter(isOwn),
    missing: inputs.missing.filter(isOwn),
    sought: inputs.sought?.filter(isOwn),
  };
}

/** Has the recorder look away while the loader has Node load its compiler or tapstack itself. */
function ignoreOwnModules(recorder: Recorder, applies: () => boolean): void {
  const loaderFolder = dirname(Module.createRequire(__filename).resolve('@tapstack/loader/internal'));
  const { require } = Module.prototype;
  recorder.replace(Module.prototype, 'require', function (this: NodeJS.Module, id: string): unknown {
    const { current } = recorder;
    if (!applies() || !this?.filename?.startsWith(loaderFolder)) return require.call(this, id);
    recorder.current = undefined;
    try {
      return require.call(this, id);
    } finally {
      recorder.current = current;
    }
  });
}

function addModules(recording: Recording, { registry, path }: FileContext): void {
  const { modules, dependencies, missing, configs, files, variables, isVolatile } = registry.inputs();
  for (const name of variables) recording.variable(name);
  if (isVolatile) recording.cannotFollow('is compiled by a plugin that runs a program or opens a connection');
  recording.loaded([path, ...modules, ...dependencies].filter(isAbsolute), missing);
  const others = [...new Set([...configs, ...files])];
  recording.loaded(
    others.filter((other) => existsSync(other)),
    others.filter((other) => !existsSync(other)),
  );
  // A package manager may point a link at another copy of the same version.
  for (const folder of new Set(configs.flatMap((other) => INSTALLED_PACKAGE.exec(other)?.[0] ?? [])))
    recording.probe(folder);
  const addon = dependencies.find((file) => file.endsWith('.node'));
  if (addon) recording.cannotFollow('loads the native addon', addon);
}

export const createExtension: CreateExtension<RecordOptions> = ({ cacheDir, shared }, { cumulative }) => {
  /** What was read by the libraries that stay loaded, and so is an input of every later file too. */
  const kept = new Recording(cacheDir);
  let own: Recording | undefined;
  const recorder = new Recorder();
  observeFileSystem(recorder);
  let hasStarted = false;
  // A front end copies the variables for its compiler, which says later which of them it has read.
  observeVariables(recorder, () => !hasStarted);
  observeOutside(recorder);
  const builtins = new Set<string>();
  let sharing = 0;
  recorder.observe(process, 'dlopen', (recording, [, path]) => {
    if (sharing > 0 && shared.length > 0) recording.cannotFollow('may use the native addon', String(path));
  });
  ignoreOwnModules(recorder, () => sharing === 0);
  Module.syncBuiltinESMExports();
  recorder.current = kept;

  return {
    start() {
      hasStarted = true;
      recorder.current = own;
    },
    beforeFile() {
      own = new Recording(cacheDir);
      recorder.current = own;
    },
    aroundShared(load) {
      const { current } = recorder;
      recorder.current = kept;
      sharing++;
      try {
        return load();
      } finally {
        sharing--;
        recorder.current = current;
      }
    },
    onBuiltin(name) {
      if (!builtins.has(name)) observeBuiltin(recorder, name);
      builtins.add(name);
    },
    collect(file) {
      recorder.current = undefined;
      const recording = own ?? new Recording(cacheDir);
      own = undefined;
      addModules(recording, file);
      // A shared module may have read something for an earlier file, and remembered it.
      if (cumulative) kept.include(recording.inputs());
      recording.include(shared.length > 0 ? kept.inputs() : byPackage(kept.inputs()));
      return recording.inputs();
    },
  };
};
