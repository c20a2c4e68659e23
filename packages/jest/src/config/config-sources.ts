import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { isDependency } from '@tapstack/inlined/stack-frames';

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;

/** Node doesn't tell what an ES module imports, so its relative imports are followed by their text. */
function addImports(file: string, found: Set<string>): void {
  if (found.has(file) || !existsSync(file) || !statSync(file).isFile()) return;
  found.add(file);
  for (const [, specifier = ''] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
    const path = resolve(dirname(file), specifier);
    for (const candidate of [path, `${path}.ts`, path.replace(/js$/, 'ts')]) addImports(candidate, found);
  }
}

/** Call it before the config is evaluated. The function that it gives then lists the project's files behind it. */
export function configSources(configFile: string | undefined): () => string[] {
  const { cache } = createRequire(import.meta.url);
  const before = new Set(Object.keys(cache));
  return () => {
    const found = new Set<string>();
    if (configFile) addImports(configFile, found);
    for (const file of Object.keys(cache)) {
      if (before.has(file) || isDependency(file)) continue;
      found.add(file);
      // Watch mode reads the config again in this process.
      delete cache[file];
    }
    return [...found];
  };
}
