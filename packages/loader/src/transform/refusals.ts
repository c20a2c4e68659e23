// Code that runs here although Node would refuse it. It is listed only where Node is to run the file unbundled.

import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import type { Node } from 'oxc-parser';
import { HELPERS } from '../platform/libraries.js';
import { isInstalled } from '../resolve/folders.js';
import type { Resolver } from '../resolve/resolver.js';
import { isPath } from '../resolve/search.js';
import { splitPackage } from '../resolve/search-area.js';
import { packageUses } from './build-setup.js';
import type { Refusal } from './compiled.js';
import type { Settings } from './settings.js';
import { positionIn } from './syntax.js';
import { isProbed } from './to-function.js';
import type { Tree } from './tree.js';
import { COMMONJS_NAMES } from './wrapper.js';

/** An import statement, or an `import()` of a string. */
interface Import {
  literal: Node;
  specifier: string;
  hasAttributes: boolean;
  names: string[];
  isEsm: boolean;
}

type Found = [code: string, node: Node, message: string];

const ALIAS_TOOLS = [
  'tsc-alias',
  'tsconfig-paths',
  'module-alias',
  'typescript-transform-paths',
  '@nestjs/cli',
];
const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx|json)$/;
const INSTEAD: Record<string, string> = {
  require: 'Use import, or createRequire from node:module.',
  __filename: 'Use import.meta.filename.',
  __dirname: 'Use import.meta.dirname.',
};

function importsOf({ links, scan }: Tree, settings: Settings): Import[] {
  const statements = links.requests.map(({ specifier, statement, names = [] }) => ({
    literal: statement.source as Node,
    specifier,
    hasAttributes: statement.attributes.length > 0,
    names,
    isEsm: settings.module,
  }));
  const calls = scan.dynamicImports.flatMap(({ source, options }) => {
    if (source.type !== 'Literal' || typeof source.value !== 'string') return [];
    const isEsm = settings.dynamicMode === 'import';
    return [{ literal: source, specifier: source.value, hasAttributes: options !== null, names: [], isEsm }];
  });
  return [...statements, ...calls];
}

/** Did the resolver have to add an extension or an `index` to a path? Node does neither for an ES module. */
function wasCompleted(specifier: string, target: string, file: string, { folders }: Resolver): boolean {
  if (!isPath(specifier)) {
    const { name, subpath } = splitPackage(specifier);
    const home = specifier[0] === '#' || !subpath ? undefined : folders.installed(name, dirname(file));
    if (!home || folders.manifestIn(home)?.fields.exports != null) return false;
  }
  const stem = (path: string): string => basename(path).replace(/(?:\.d)?\.[^.]*$/, '');
  return !specifier.includes('%') && (!SCRIPT.test(specifier) || stem(specifier) !== stem(target));
}

function* refusedImports(
  file: string,
  imports: Import[],
  resolver: Resolver,
  dependsOn: Set<string>,
): Generator<Found> {
  for (const { literal, specifier, hasAttributes, names, isEsm } of imports) {
    if (specifier.startsWith('file:') || specifier.startsWith(HELPERS)) continue;
    const mode = isEsm ? 'import' : 'require';
    const target = resolver.resolve(specifier, file, mode);
    if (typeof target !== 'string' || !isAbsolute(target) || !SCRIPT.test(target)) continue;
    const leniency = isPath(specifier) ? undefined : resolver.leniencyFor(specifier, file, mode);
    if (leniency === 'condition') {
      for (const path of resolver.trace(specifier, file, mode).read) dependsOn.add(path);
      yield [
        'NODE_NOT_EXPORTED',
        literal,
        `Node won't find "${specifier}": its package doesn't export it for ${mode}.`,
      ];
    } else if (leniency === 'alias') {
      for (const path of resolver.configsOf(file)) dependsOn.add(path);
      if (packageUses(dirname(file), ALIAS_TOOLS, resolver)) continue;
      const advice = 'Use a relative path, or "imports" in package.json.';
      yield [
        'NODE_PATH_ALIAS',
        literal,
        `Node won't find "${specifier}": only the tsconfig knows it. ${advice}`,
      ];
    } else if (isEsm && wasCompleted(specifier, target, file, resolver)) {
      const scope = isInstalled(target) ? resolver.folders.scope(dirname(target)) : undefined;
      if (scope) dependsOn.add(join(scope.folder, 'package.json'));
      const advice = "Give the file's whole name, with its extension.";
      yield ['NODE_NEEDS_EXTENSION', literal, `Node won't find "${specifier}" from an ES module. ${advice}`];
    }
    if (!isEsm || extname(target) !== '.json') continue;
    if (!hasAttributes) {
      yield [
        'NODE_JSON_IMPORT',
        literal,
        `Node won't import "${specifier}" unless you add: with { type: 'json' }.`,
      ];
    } else if (names.some((name) => name !== 'default')) {
      yield ['NODE_JSON_IMPORT', literal, `In Node, "${specifier}" has only a default export. Import that.`];
    }
  }
}

function* refusedSyntax(source: string, { scan }: Tree, { module, commonjs }: Settings): Generator<Found> {
  if (commonjs) {
    const advice = 'but TypeScript emits CommonJS for this file. Name it .mts, or set "type": "module".';
    const [meta] = scan.importMetas;
    if (meta) yield ['NODE_WRONG_FORMAT', meta, `Node has import.meta only in an ES module, ${advice}`];
    if (scan.topLevelAwait) {
      yield [
        'NODE_WRONG_FORMAT',
        scan.topLevelAwait,
        `Node has top-level await only in an ES module, ${advice}`,
      ];
    }
  }
  if (!module) return;
  for (const name of COMMONJS_NAMES) {
    const uses = scan.references.filter(({ global, node }) => global && node.name === name);
    // TypeScript gives `import a = require()` a `require` of its own.
    const isGiven = name === 'require' && /\bimport\s+[\w$]+\s*=\s*require\b/.test(source);
    if (!uses[0] || !INSTEAD[name] || isGiven || uses.some(isProbed)) continue;
    yield ['NODE_WRONG_FORMAT', uses[0].node, `Node has no ${name} in an ES module. ${INSTEAD[name]}`];
  }
}

/** What Node would refuse in a module, in the order of its lines. Paths that had a say are added to `dependsOn`. */
export function refusalsIn(
  file: string,
  source: string,
  tree: Tree,
  context: { settings: Settings; resolver: Resolver; dependsOn: Set<string> },
): Refusal[] {
  const { settings, resolver, dependsOn } = context;
  const found = [
    ...refusedImports(file, importsOf(tree, settings), resolver, dependsOn),
    ...refusedSyntax(source, tree, settings),
  ];
  return found
    .sort(([, first], [, second]) => first.start - second.start)
    .map(([code, { start }, message]) => ({ code, message, ...positionIn(tree, start) }));
}
