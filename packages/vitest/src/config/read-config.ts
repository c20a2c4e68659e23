import type { ConfigRequest, FrontEndConfig, ProjectDefinition } from '@tapstack/runner/internal';
import { VitestProjectError } from '../project/errors.js';
import { findVite, findVitest } from '../project/install.js';
import { announceVitest } from '../project/variables.js';
import { ConfigFiles } from './config-files.js';
import { ProjectList } from './declared-projects.js';
import { ignoredFlags } from './flags.js';
import { ignoredOptions } from './ignored-options.js';
import { defineProject, globalSetupOf } from './project-definition.js';
import { ignoredRunOptions, runOptions } from './run-options.js';
import type { DeclaredProject } from './types.js';
import { applyConfigHooks } from './vite-config.js';

const isInBrowser = ({ config }: DeclaredProject): boolean => config.test?.browser?.enabled === true;

/** Evaluates a Vitest config. Vite is loaded only if the config has plugins. */
export async function readConfig(request: ConfigRequest, extension: string): Promise<FrontEndConfig> {
  const { root, configFile, flags, cacheDir } = request;
  announceVitest();
  const install = findVitest([root]);
  const vite = findVite(install, root);
  const files = new ConfigFiles(root, cacheDir, install.major);
  const declared = await new ProjectList({ root, configFile, flags }, files, install.major).read();
  const { project: top, plugins: topPlugins } = await applyConfigHooks(declared.top, install);
  const contextOf = (index: number) => ({
    top,
    install,
    extension,
    viteMajor: vite?.major ?? 7,
    address: { root, configFile, flags, index },
  });

  const projects: ProjectDefinition[] = [];
  const messages = new Set<string>();
  const ignored = new Set([
    ...ignoredFlags(flags),
    ...ignoredOptions(top.config),
    ...ignoredRunOptions(top.config.test ?? {}, request.coverage),
  ]);
  for (const [index, each] of declared.projects.entries()) {
    if (isInBrowser(each)) {
      messages.add(`tapstack has no browser mode, so the project "${each.name}" did not run.`);
      continue;
    }
    const { project, plugins } =
      each === declared.top ? { project: top, plugins: topPlugins } : await applyConfigHooks(each, install);
    const { typecheck } = project.config.test ?? {};
    if (typecheck?.enabled)
      messages.add('tapstack ignores Vitest\'s "typecheck", and runs no type tests. Leave those to tsc.');
    if (typecheck?.enabled && typecheck.only) continue;
    for (const option of ignoredOptions(project.config)) ignored.add(option);
    projects.push(defineProject(project, { ...contextOf(index), plugins }));
  }
  if (declared.projects.every(isInBrowser))
    throw new VitestProjectError(
      'VITEST_UNSUPPORTED',
      "These tests need Vitest's browser mode, which tapstack doesn't have.",
    );
  if (ignored.size > 0)
    messages.add(`These Vitest options have no effect under tapstack: ${[...ignored].join(', ')}.`);

  const packages = [install.folder, vite?.folder].flatMap((folder) =>
    folder ? `${folder}/package.json` : [],
  );
  return {
    projects,
    options: runOptions(
      top,
      install.major,
      projects.flatMap((project) => project.setupFiles ?? []),
    ),
    globalSetup: globalSetupOf(top, { ...contextOf(-1), plugins: topPlugins }),
    messages: [...messages],
    inputs: { files: [...files.files, ...packages], folders: [...files.folders], variables: ['VITE_*'] },
  };
}
