import { delimiter, resolve } from 'node:path';

/** How a project finds its modules, where that differs from Node and TypeScript. */
export interface ResolveOptions {
  /** In place of Node's own conditions. `import` or `require`, `default` and `--conditions` always apply. */
  conditions?: string[];
  /** With their dots, in order. If they are given, `./a.js` means `a.ts` only where there is no `a.js`. */
  extensions?: string[];
  mainFields?: string[];
  /** The names of folders to search in each parent, or absolute paths. */
  moduleDirectories?: string[];
  /** Absolute paths that are searched after those. */
  modulePaths?: string[];
  /** Whether the tsconfig has a say, with `paths`, `rootDirs` and so on. The default is true. */
  tsconfigPaths?: boolean;
  /** Whether imports within `node_modules` follow Node, as by default, or these options too. */
  dependencies?: 'node' | 'same';
  /** Added to Node's conditions for dependencies that follow Node. */
  dependencyConditions?: string[];
}

/** All that decides a look-up besides the disk. The names are oxc-resolver's. */
export interface Rules {
  conditionNames: string[];
  extensions: string[];
  mainFields: string[];
  modules: string[];
}

const SOURCE_FIRST = [
  '.ts',
  '.tsx',
  '.js',
  '.jsx',
  '.mts',
  '.mjs',
  '.cts',
  '.cjs',
  '.json',
  '.node',
  '.d.ts',
];
const SCRIPT_FIRST = ['.js', '.json', '.node', '.ts', '.tsx', '.jsx', '.mjs', '.mts', '.cjs', '.cts'];
const NODE_CONDITIONS = ['node', 'node-addons', 'module-sync'];

/** What the process was started with. Read it early, because a test may change it. */
export function nodeSettings(): { conditions: string[]; paths: string[] } {
  const flags = `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS ?? ''}`;
  return {
    conditions: [...flags.matchAll(/(?:^|\s)(?:--conditions[= ]|-C )(\S+)/g)].map((match) => match[1] ?? ''),
    paths: (process.env.NODE_PATH ?? '').split(delimiter).flatMap((path) => (path ? [resolve(path)] : [])),
  };
}

export function rulesFor(
  options: ResolveOptions,
  node: ReturnType<typeof nodeSettings>,
  conditions: string[],
  prefersSource: boolean,
): Rules {
  return {
    conditionNames: [...conditions, ...(options.conditions ?? NODE_CONDITIONS), ...node.conditions],
    extensions: options.extensions ?? (prefersSource ? SOURCE_FIRST : SCRIPT_FIRST),
    mainFields: options.mainFields ?? ['main'],
    modules: [
      ...(options.moduleDirectories ?? ['node_modules']),
      ...(options.modulePaths ?? []),
      ...node.paths,
    ],
  };
}
