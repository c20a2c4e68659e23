import { dirname } from 'node:path';
import { type Resolver, TYPESCRIPT } from '../resolve/resolver.js';
import { DECLARATIONS } from '../resolve/search.js';
import type { Compiled, JavaScript } from './compiled.js';
import { readLinks } from './links.js';
import { refusalsIn } from './refusals.js';
import type { Settings } from './settings.js';
import { positionIn, syntaxError } from './syntax.js';
import { toCommonjs } from './to-commonjs.js';
import { toFunction } from './to-function.js';
import { toScript } from './to-script.js';
import { transpile } from './transpile.js';
import { defaultName, parseTree, type Tree } from './tree.js';
import { type Declaration, Declarations } from './types/declarations.js';
import { emitAlone } from './types/emit.js';
import { MetadataEmitter, type StepsTo } from './types/metadata.js';
import { type MeaningOf, type Need, needOf } from './types/needs.js';
import { type Api, compilerFor, emitOptions } from './types/options.js';
import { Project } from './types/project.js';

function treeOf(file: string, javascript: JavaScript, settings: Settings, check = false): Tree {
  const tree = parseTree(javascript, settings, check);
  if ('program' in tree) return tree;
  const { line, column } = positionIn(javascript, Math.max(0, ...tree.labels.map((label) => label.start)));
  const advice = 'Only legacy decorators may stand here. Set "experimentalDecorators" in tsconfig.json.';
  throw syntaxError(
    file,
    tree.message.startsWith('Decorators are not valid') ? advice : tree.message,
    `${file}:${line}:${column}`,
  );
}

/** The tree of JavaScript that needs no transpiler. It keeps its text, so functions print as they were written. */
function untouched(source: string, settings: Settings): Tree | undefined {
  if (settings.typescript || settings.define) return undefined;
  const tree = parseTree({ code: source, maps: [] }, settings, !settings.installed);
  return 'program' in tree && !tree.scan.hasDecorators && !tree.scan.hasUsing ? tree : undefined;
}

/** Leaves out the types that the module only passes on, and with them an import that takes nothing else. */
function withoutTypes(tree: Tree, meaningOf: MeaningOf): Tree {
  const { exports, requests } = tree.links;
  const types = new Set<string>();
  for (const from of exports.values()) {
    if (typeof from === 'string' || from.name === undefined) continue;
    const specifier = requests[from.request]?.specifier as string;
    if (meaningOf(specifier, from.name) === 'type') types.add(`${specifier}\0${from.name}`);
  }
  if (types.size === 0) return tree;
  const isType = (specifier: string, name: string): boolean => types.has(`${specifier}\0${name}`);
  return { ...tree, links: readLinks(tree.program, defaultName(tree.prefix), isType) };
}

function toCompiled(tree: Tree, settings: Settings): Compiled {
  const { scan, program } = tree;
  if (settings.module || scan.importMetas.length > 0 || scan.topLevelAwait) return toFunction(tree, settings);
  if (!program.body.some(({ type }) => /^(?:Im|Ex)port.*Declaration/.test(type)))
    return toScript(tree, settings);
  return settings.commonjs ? toCommonjs(tree, settings) : toFunction(tree, settings);
}

/**
 * Turns sources into functions. oxc does most of the work, and TypeScript's own compiler takes the files where
 * oxc would differ from it. Neither is loaded before it is needed. Make a new one when files may have changed.
 */
export class Transformer {
  readonly #resolver: Resolver;
  readonly #declarations: Declarations;
  readonly #metadata = new Map<Api, MetadataEmitter>();
  /** Held weakly: a program takes 100 MB, and is of no use once the imports of a test file are compiled. */
  readonly #projects = new Map<string | undefined, WeakRef<Project>>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
    this.#declarations = new Declarations(resolver);
  }

  /** A module as a function expression. */
  compile(file: string, source: string, settings: Settings): Compiled {
    const dependsOn = new Set<string>();
    const tree = this.#treeOf(file, source, settings, dependsOn);
    const context = { settings, resolver: this.#resolver, dependsOn };
    const findings = settings.unbundled ? refusalsIn(file, source, tree, context) : [];
    const compiled = toCompiled(tree, settings);
    dependsOn.delete(file);
    if (dependsOn.size > 0) compiled.dependsOn = [...dependsOn];
    if (findings.length > 0) compiled.findings = findings;
    return compiled;
  }

  /** A module without types and JSX, for plugins that come after the compiler. */
  toJavaScript(file: string, source: string, settings: Settings): JavaScript {
    const dependsOn = new Set<string>();
    const { code, maps } = this.#treeOf(file, source, settings, dependsOn);
    return { code, maps, dependsOn: [...dependsOn] };
  }

  #treeOf(file: string, source: string, settings: Settings, dependsOn: Set<string>): Tree {
    if (DECLARATIONS.test(file)) return treeOf(file, { code: '', maps: [] }, settings);
    const plain = untouched(source, settings);
    if (plain) return plain;
    const transpiled = transpile(file, source, settings);
    const tree = treeOf(file, transpiled, settings, !settings.typescript);
    if (!settings.likeTsc || !settings.typescript) {
      const isDone = !transpiled.partial && !tree.scan.hasDecorators;
      return isDone ? tree : this.#emit(file, source, settings, tree, 'file');
    }

    const mode = settings.module || settings.bundled ? 'import' : 'require';
    const find = (specifier: string, name: string): Declaration => {
      const declaration = this.#declarations.find(specifier, name, file, mode);
      for (const path of declaration.dependsOn) dependsOn.add(path);
      return declaration;
    };
    const meaningOf: MeaningOf = (specifier, name) => find(specifier, name).meaning;
    const stepsTo: StepsTo = (specifier, name) => find(specifier, name).steps;
    const hasProject = this.#resolver.tsconfigs.for(file) !== undefined;
    const need = needOf(source, tree, transpiled, { settings, hasProject, meaningOf });
    const exact = need ? this.#emit(file, source, settings, tree, need, stepsTo) : tree;
    for (const path of exact.dependsOn ?? []) dependsOn.add(path);
    return settings.isolated ? exact : withoutTypes(exact, meaningOf);
  }

  #emit(
    file: string,
    source: string,
    settings: Settings,
    { scan }: Tree,
    need: Need,
    stepsTo: StepsTo = () => [],
  ): Tree {
    const { folders, tsconfigs } = this.#resolver;
    const config = settings.likeTsc ? tsconfigs.for(file) : undefined;
    const ts = compilerFor(config?.folder ?? dirname(file), settings, folders);
    const options = emitOptions(ts, settings, {
      topLevelAwait: scan.topLevelAwait !== undefined,
      assignsExports: /^\s*export\s*=|;\s*export\s*=/m.test(source),
      importsByRequire: /\bimport\s+[\w$]+\s*=\s*require\b/.test(source),
    });
    if (need === 'file' || !TYPESCRIPT.test(file)) {
      return treeOf(file, emitAlone(ts, file, source, settings, options), settings);
    }
    if (need === 'metadata') {
      const emitter = this.#metadata.get(ts) ?? new MetadataEmitter(ts);
      this.#metadata.set(ts, emitter);
      const emitted = emitter.emit(file, source, options, stepsTo);
      if (emitted) return treeOf(file, emitted, settings);
    }
    const project = this.#projects.get(config?.file)?.deref() ?? new Project(ts, config, this.#resolver);
    this.#projects.set(config?.file, new WeakRef(project));
    return treeOf(file, project.emit(file, source, options, need === 'project'), settings);
  }
}
