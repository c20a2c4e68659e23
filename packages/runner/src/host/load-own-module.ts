import { loaderPackage } from '../platform/on-demand.js';
import { cacheFolder } from './cache-folder.js';

/** Loads a config file or a reporter into the host. Gives its exports, and the project files behind them. */
export async function loadOwnModule(
  root: string,
  path: string,
): Promise<{ exports: Record<string, unknown>; reached(): string[] }> {
  const { createLoader } = loaderPackage();
  const loader = createLoader({ root, cacheDir: cacheFolder(root), shared: [] });
  loader.mapStackTraces();
  const registry = loader.openRegistry();
  const exports = await registry.load(path);
  loader.saveBytecode();
  return { exports, reached: () => registry.reached() };
}
