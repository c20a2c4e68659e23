import type { WorkerExtension } from '../extension.js';

/** Loads the `preload` modules before each file. */
export const preloads: WorkerExtension = {
  async beforeFile({ settings, registry }) {
    for (const path of settings.preload) await registry.load(path);
  },
};
