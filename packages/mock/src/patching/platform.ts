import { shared } from '../process-state.js';

interface NodeModule {
  isBuiltin(name: string): boolean;
  syncBuiltinESMExports(): void;
}

const { getBuiltinModule, moduleLoadList } = process as unknown as {
  getBuiltinModule(name: string): unknown;
  moduleLoadList?: string[];
};
const LOADED = 'NativeModule ';

function nodeModule(): NodeModule {
  return getBuiltinModule('node:module') as NodeModule;
}

/** Is this one of Node's own modules? Only those that are loaded already are looked at. */
export function isBuiltinModule(object: object): boolean {
  const { builtins } = shared;
  while (moduleLoadList && builtins.seen < moduleLoadList.length) {
    const entry = moduleLoadList[builtins.seen++] as string;
    const name = entry.slice(LOADED.length);
    if (entry.startsWith(LOADED) && nodeModule().isBuiltin(name))
      builtins.modules.add(getBuiltinModule(name) as object);
  }
  return object === process || builtins.modules.has(object);
}

/** Makes `import { name } from "node:…"` follow a change to this object. */
export function syncImports(changed: object): void {
  if (!moduleLoadList || isBuiltinModule(changed)) nodeModule().syncBuiltinESMExports();
}

export function isPlatform(object: object): boolean {
  return object === globalThis || isBuiltinModule(object);
}

export function isNativeNamespace(object: object): boolean {
  return (getBuiltinModule('node:util') as typeof import('node:util')).types.isModuleNamespaceObject(object);
}
