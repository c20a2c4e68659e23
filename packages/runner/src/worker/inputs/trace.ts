// Follows a test file's imports without running it, for --changed and --related. It runs in a worker, because
// only there does the loader have the project's aliases and plugins.
import { isInstalled, readText } from '@tapstack/loader/internal';
import type { Trace, TraceOptions } from '../../inputs/inputs.js';
import type { CreateExtension, FileContext } from '../extension.js';

const { basename, dirname, isAbsolute, sep } = process.getBuiltinModule('node:path');

const UNBOUNDED =
  /['"](?:node:)?(?:child_process|worker_threads|cluster)['"]|\b(?:readdir|opendir|glob)(?:Sync)?\s*[(<]/;
const WORKS_WITH_FILES =
  /['"](?:node:)?(?:fs|fs\/promises|sqlite)['"]|\b__dirname\b|\bimport\.meta\.(?:url|dirname)\b|\bprocess\.cwd\(|\btoMatchFileSnapshot\b/;
/** Calls that load a module by a specifier, such as `t.import`, `vi.mock` and `jest.requireActual`. */
const LOADING_CALL =
  /\.(?:import|(?:import|require)(?:Actual|Mock)|mock|doMock|createMockFromModule)\s*(?:<[^\n]{0,200}?>)?\(\s*(?:['"]([^'"\n]+)['"])?/g;
const OWN_ENVIRONMENT = /@(?:jest|vitest)-environment\s+(?:\.|<rootDir>)/;
const RUNNERS = /[\\/]node_modules[\\/](?:tapstack|vitest|@(?:tapstack|vitest|jest)[\\/][^\\/]+)[\\/]/;

/** What one module adds to the trace of each file that reaches it. */
interface Node extends Trace {
  imports: string[];
}

async function nodeOf(path: string, file: FileContext, changed: ReadonlySet<string>): Promise<Node> {
  const { modules, others, unsure } = await file.loader.importsOf(path);
  const text = readText(path);
  const called = Array.from(text.matchAll(LOADING_CALL), ([, specifier]) =>
    specifier ? file.registry.resolve(specifier, path) : undefined,
  );
  const paths = [...modules, ...called].flatMap((id) => (id && isAbsolute(id) ? id.replace(/\?.*/, '') : []));
  const isComputed = /\.(?:import|(?:import|require)(?:Actual|Mock))\(\s*[^'"\s]/.test(text);
  const worksWithFiles = WORKS_WITH_FILES.test(text);
  const isMentioned = (other: string): boolean =>
    text.includes(basename(other)) ||
    new RegExp(`['"\`/]${basename(dirname(other)).replace(/\W/g, '\\$&')}/?['"\`$]`).test(text);
  // A changed submodule is named by its folder.
  const hasChanged = (other: string): string[] => {
    for (let at = other; dirname(at) !== at; at = dirname(at)) if (changed.has(at)) return [at];
    return [];
  };
  const listed = others.filter((other) => !other.endsWith('.json'));
  return {
    imports: paths.filter((other) => file.loader.isProjectFile(other)),
    imported: [
      ...[path, ...paths, ...others].flatMap(hasChanged),
      ...[...changed].filter(
        (other) => listed.includes(dirname(other)) && !dirname(other).endsWith(`${sep}node_modules`),
      ),
    ],
    mentioned: worksWithFiles ? [...changed].filter(isMentioned) : [],
    unbounded: unsure || isComputed || UNBOUNDED.test(text) || OWN_ENVIRONMENT.test(text) ? path : undefined,
    reader: worksWithFiles ? path : undefined,
    usesPackages: paths.some((other) => isInstalled(other) && !RUNNERS.test(other)),
  };
}

export const createExtension: CreateExtension<TraceOptions> = (_, options) => {
  const changed = new Set(options.changed);
  const nodes = new Map<string, Node>();
  let trace: Trace | undefined;

  async function follow(file: FileContext): Promise<void> {
    const reached: Node[] = [];
    const queue = new Set([file.path, ...options.setupFiles.filter((path) => !isInstalled(path))]);
    for (const path of queue) {
      const node =
        nodes.get(path) ??
        (await nodeOf(path, file, changed).catch(
          (): Node => ({ imports: [], imported: [], mentioned: [], unbounded: path, usesPackages: false }),
        ));
      nodes.set(path, node);
      reached.push(node);
      for (const next of node.imports) queue.add(next);
    }
    trace = {
      imported: [...new Set(reached.flatMap((node) => node.imported))],
      mentioned: [...new Set(reached.flatMap((node) => node.mentioned))],
      unbounded: reached.find((node) => node.unbounded)?.unbounded,
      reader: reached.find((node) => node.reader)?.reader,
      usesPackages: reached.some((node) => node.usesPackages) || options.setupFiles.some(isInstalled),
    };
  }

  return { insteadOfFile: follow, collect: () => trace };
};
