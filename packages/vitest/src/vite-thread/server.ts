// Runs a project's plugins inside a Vite server that listens on no port and watches no file.

import type { DeclaredProject, VitePlugin } from '../config/types.js';
import { inlineConfig, loadVite } from '../config/vite-config.js';
import type { Target, VitestInstall } from '../project/options.js';
import type { Compiled } from '../vite-client/messages.js';

type Result = { code: string; map?: Compiled['map'] | string; moduleType?: string };

interface Container {
  resolveId(
    id: string,
    importer: string,
    options: object,
  ): Promise<{ id: string; external?: unknown } | null>;
  load(id: string, options: object): Promise<Result | string | null | undefined>;
  transform(code: string, id: string, options: object): Promise<Result>;
  buildStart(options: object): Promise<void>;
  watchFiles?: Set<string>;
}

interface Environment {
  pluginContainer: Container;
  moduleGraph: { _ensureEntryFromUrl?(url: string, a: unknown, b?: unknown, c?: unknown): Promise<unknown> };
}

/** These prepare code for a browser, or do what tapstack's loader does. */
const LEFT_OUT =
  /^(?:vite:|builtin:(?:vite-)?)(?:import-analysis|client-inject|define|css-analysis|dynamic-import-vars|(?:asset|worker)-import-meta-url)$/;

const trimming: VitePlugin = {
  name: 'tapstack:trim',
  configResolved: {
    order: 'post',
    handler({ plugins }: { plugins: VitePlugin[] }) {
      plugins.splice(0, plugins.length, ...plugins.filter(({ name }) => !LEFT_OUT.test(name)));
    },
  },
};

function compiled({ code, map }: Result): Compiled {
  const parsed = typeof map === 'string' ? JSON.parse(map) : map;
  return { code, map: parsed?.mappings ? { mappings: parsed.mappings } : null };
}

export class PluginServer {
  readonly #types = new Map<string, string | undefined>();

  private constructor(
    private readonly server: Environment & { environments?: Record<Target, Environment> },
  ) {}

  /** @param onConfigured Is called once the plugins' hooks for the config have run. */
  static async start(
    project: DeclaredProject,
    install: VitestInstall,
    onConfigured: () => void,
  ): Promise<PluginServer> {
    const vite = await loadVite(install, project.root);
    const config = await inlineConfig(project, vite);
    const mark: VitePlugin = {
      name: 'tapstack:configured',
      configureServer: { order: 'pre', handler: onConfigured },
    };
    const server = (await vite.createServer({
      ...config,
      plugins: [mark, config.plugins, trimming],
    })) as Environment;
    await server.pluginContainer.buildStart({});
    return new PluginServer(server);
  }

  #environment(target: Target): Environment {
    return this.server.environments?.[target] ?? this.server;
  }

  /** The files that plugins have named with `addWatchFile`. */
  watchedFiles(target: Target): Set<string> {
    return this.#environment(target).pluginContainer.watchFiles ?? new Set();
  }

  async resolve(target: Target, specifier: string, importer: string): Promise<string | undefined> {
    const found = await this.#environment(target).pluginContainer.resolveId(specifier, importer, {
      ssr: target === 'ssr',
    });
    return !found || found.external || found.id.startsWith('__vite-') ? undefined : found.id;
  }

  async load(target: Target, id: string): Promise<Compiled | undefined> {
    const loaded = await this.#environment(target).pluginContainer.load(id, { ssr: target === 'ssr' });
    if (loaded === null || loaded === undefined) return undefined;
    if (typeof loaded === 'string') return { code: loaded, map: null };
    this.#types.set(id, loaded.moduleType);
    return compiled(loaded);
  }

  async transform(target: Target, code: string, id: string): Promise<Compiled> {
    const { pluginContainer, moduleGraph } = this.#environment(target);
    // A plugin that keeps data on a module expects to find it in the graph.
    if (this.server.environments) await moduleGraph._ensureEntryFromUrl?.(id, false, { id });
    const options = { ssr: target === 'ssr', moduleType: this.#types.get(id) };
    return compiled(await pluginContainer.transform(code, id, options));
  }
}
