// The thread that evaluates a project's config again, for its plugins and the options that are functions.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, isAbsolute, resolve } from 'node:path';
import { workerData } from 'node:worker_threads';
import { CompilerInputs } from '@tapstack/runner/compiler';
import { ConfigFiles } from '../config/config-files.js';
import { ProjectList } from '../config/declared-projects.js';
import type { Target } from '../project/options.js';
import type { Answer, Request, Service, ThreadData } from '../vite-client/messages.js';
import { PluginServer } from './server.js';

type Eventually<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Result>
    : never;
};

/** What a config and its plugins print as they start was shown when the host read it. */
async function quietly<Result>(start: () => Promise<Result>): Promise<Result> {
  const streams = [process.stdout, process.stderr];
  for (const stream of streams) stream.write = () => true;
  try {
    return await start();
  } finally {
    for (const stream of streams) Reflect.deleteProperty(stream, 'write');
  }
}

class ViteThread implements Eventually<Service> {
  inputs = new Set<string>();
  readonly #recorded: CompilerInputs;
  readonly #declared;
  #server: Promise<PluginServer> | undefined;
  readonly #transformed = new Set<string>();
  /** What has been read for each kind of component. A plugin reads a file of shared types once, for all of them. */
  readonly #sharedInputs = new Map<string, Set<string>>();

  constructor(private readonly data: ThreadData) {
    const { address, cacheDir, install } = data;
    this.#recorded = new CompilerInputs(address.root, cacheDir);
    const files = new ConfigFiles(address.root, cacheDir, install.major);
    this.#declared = quietly(() => new ProjectList(address, files, install.major).read());
    this.#declared.catch(() => {});
  }

  #started(): Promise<PluginServer> {
    this.#server ??= this.#declared.then(async ({ top, projects }) => {
      const project = projects[this.data.address.index] ?? top;
      // What the config reads is in the key of every result already.
      const server = await quietly(() =>
        PluginServer.start(project, this.data.install, () => this.#recorded.forget()),
      );
      this.#recorded.keep();
      return server;
    });
    return this.#server;
  }

  async resolve(target: Target, specifier: string, importer: string) {
    const id = await (await this.#started()).resolve(target, specifier, importer);
    for (const path of this.#recorded.takeSearch()) this.inputs.add(path);
    // A new file beside it may take its place.
    if (id && isAbsolute(id)) this.inputs.add(dirname(resolve(id.replace(/\?.*/s, ''))));
    return id;
  }

  async load(target: Target, id: string) {
    const server = await this.#started();
    // The parts of a component, such as `App.svelte?svelte&type=style`, exist only once it has been compiled.
    const [, owner] = /^(.*\.(?:vue|svelte|astro))\?.*\btype=/s.exec(id) ?? [];
    if (owner && !this.#transformed.has(target + owner) && existsSync(owner))
      await this.transform(target, readFileSync(owner, 'utf8'), owner);
    return this.#watching(target, id, () => server.load(target, id));
  }

  async transform(target: Target, code: string, id: string) {
    const server = await this.#started();
    const result = await this.#watching(target, id, () => server.transform(target, code, id));
    this.#transformed.add(target + id);
    const kind = extname(id);
    if (kind === '.vue' || kind === '.svelte') {
      const own = [...this.inputs].filter((path) => extname(path) !== kind);
      const shared = new Set([...(this.#sharedInputs.get(kind) ?? []), ...own]);
      this.#sharedInputs.set(kind, shared);
      for (const path of shared) this.inputs.add(path);
    }
    return result;
  }

  async callOption(name: string, values: unknown[]) {
    const { top, projects } = await this.#declared;
    const { name: projectName, root, config } = projects[this.data.address.index] ?? top;
    const option = top.config.test?.[name] as (...all: unknown[]) => unknown;
    return option(...values, { config: { ...config.test, name: projectName, root } });
  }

  async #watching<Result>(target: Target, id: string, work: () => Promise<Result>): Promise<Result> {
    const watched = (await this.#started()).watchedFiles(target);
    watched.clear();
    const result = await work();
    for (const path of watched) if (isAbsolute(path)) this.inputs.add(resolve(path));
    for (const path of this.#recorded.take(resolve(id.replace(/\?.*/s, '')))) this.inputs.add(path);
    return result;
  }
}

function describe(thrown: unknown): NonNullable<Answer['error']> {
  const { message, plugin, id, loc } = Object(thrown);
  const place = loc?.line ? `${loc.file ?? id}:${loc.line}:${loc.column + 1}` : undefined;
  return { message: `${plugin ? `The Vite plugin ${plugin} failed: ` : ''}${message ?? thrown}`, place };
}

function serve(data: ThreadData): void {
  const { port, signal } = data;
  const thread = new ViteThread(data);
  let isAsked = false;
  function answer(outcome: Omit<Answer, 'inputs'>): void {
    if (!isAsked) return;
    port.postMessage({ ...outcome, inputs: [...thread.inputs] });
    isAsked = false;
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  }
  process.on('uncaughtException', (thrown) => answer({ error: describe(thrown) }));
  port.on('message', async ({ method, values }: Request) => {
    isAsked = true;
    thread.inputs.clear();
    try {
      answer({ result: await (thread[method] as (...all: unknown[]) => unknown)(...values) });
    } catch (thrown) {
      answer({ error: describe(thrown) });
    }
  });
}

serve(workerData);
