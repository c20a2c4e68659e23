import type { Node } from 'oxc-parser';
import { readTextIfThere } from '../../platform/disk.js';
import { library } from '../../platform/libraries.js';
import { isInstalled } from '../../resolve/folders.js';
import type { Mode, Resolver } from '../../resolve/resolver.js';
import { DECLARATIONS } from '../../resolve/search.js';
import { declaredBy, type Links, readLinks } from '../links.js';
import { languageOf } from '../settings.js';

/** What a name stands for at run time. `inlined` is a `const enum`, or a namespace that may hold one. */
export type Meaning = 'value' | 'type' | 'inlined';

interface Summary {
  links: Links;
  meanings: Map<string, Meaning>;
  /** Names that are imported or exported with the word `type`. */
  typeExports: Set<string>;
  hasConstEnum: boolean;
}

const CONST_ENUM = /\bconst\s+enum\b/;
const UNNAMED = '*default';
const STRENGTH: Meaning[] = ['type', 'value', 'inlined'];

function unwrapped(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** Does a statement declare only types? A namespace with nothing else in it does. */
export function isTypeOnly(statement: Node): boolean {
  const node = unwrapped(statement);
  if (node.type === 'TSModuleDeclaration') return node.body?.body.every(isTypeOnly) ?? false;
  return node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';
}

function meaningOf(node: Node, text: string): Meaning {
  if (isTypeOnly(node)) return 'type';
  const mayInline = node.type === 'TSEnumDeclaration' || node.type === 'TSModuleDeclaration';
  return mayInline && CONST_ENUM.test(text.slice(node.start, node.end)) ? 'inlined' : 'value';
}

function summarise(file: string): Summary {
  const text = readTextIfThere(file) ?? '';
  const lang = DECLARATIONS.test(file) ? 'dts' : languageOf(file);
  const { program } = library('oxc-parser').parseSync(file, text, { lang, sourceType: 'module' });
  const links = readLinks(program, UNNAMED);
  const meanings = new Map<string, Meaning>();
  const typeExports = new Set<string>();
  for (const statement of program.body) {
    const node = unwrapped(statement);
    if (node.type === 'ExportNamedDeclaration') {
      for (const { exportKind, exported } of node.specifiers) {
        if (exportKind === 'type' || node.exportKind === 'type')
          typeExports.add(declaredBy(exported)[0] ?? '');
      }
    } else if (node.type === 'ImportDeclaration') {
      for (const item of node.specifiers) {
        const isType = node.importKind === 'type' || ('importKind' in item && item.importKind === 'type');
        const from = links.imports.get(item.local.name);
        if (isType) for (const [name, origin] of links.exports) if (origin === from) typeExports.add(name);
      }
    } else if (node.type === 'Identifier') {
      links.exports.set('default', links.imports.get(node.name) ?? node.name);
    } else if (/Declaration$|^TSDeclareFunction$/.test(node.type)) {
      // A type and a value may share a name.
      const meaning = meaningOf(node, text);
      for (const name of declaredBy(node)) {
        if (STRENGTH.indexOf(meaning) >= STRENGTH.indexOf(meanings.get(name) ?? 'type'))
          meanings.set(name, meaning);
      }
    }
  }
  return { links, meanings, typeExports, hasConstEnum: CONST_ENUM.test(text) };
}

/** One import on the way to a declaration. */
export interface Step {
  from: string;
  specifier: string;
  to: string;
}

export interface Declaration {
  /** Nothing if it can't be found. */
  meaning: Meaning | undefined;
  steps: Step[];
  /** The paths that were read or missed on the way. */
  dependsOn: string[];
}

type Found = Omit<Declaration, 'dependsOn'>;

interface Search {
  mode: Mode;
  dependsOn: Set<string>;
  /** Ends a circle of re-exports. */
  seen: Set<string>;
}

const NOT_FOUND: Found = { meaning: undefined, steps: [] };

/**
 * Follows an imported name to its declaration by syntax alone. That settles most names in a millisecond, where
 * TypeScript's compiler takes a second to start.
 */
export class Declarations {
  readonly #resolver: Resolver;
  readonly #summaries = new Map<string, Summary>();
  readonly #modules = new Map<string, { file: string | undefined; dependsOn: string[] }>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  find(specifier: string, name: string, from: string, mode: Mode): Declaration {
    const search: Search = { mode, dependsOn: new Set(), seen: new Set() };
    const found = this.#follow(specifier, name, from, search);
    return { ...found, dependsOn: [...new Set([...search.dependsOn, ...found.steps.map(({ to }) => to)])] };
  }

  #follow(specifier: string, name: string, from: string, search: Search): Found {
    const { file, dependsOn } = this.#moduleOf(specifier, from, search.mode);
    for (const path of dependsOn) search.dependsOn.add(path);
    if (file === undefined || search.seen.has(`${name} ${file}`)) return NOT_FOUND;
    search.seen.add(`${name} ${file}`);
    const { meaning, steps } = this.#exportOf(file, name, search);
    return { meaning, steps: [{ from, specifier, to: file }, ...steps] };
  }

  #moduleOf(specifier: string, from: string, mode: Mode): { file: string | undefined; dependsOn: string[] } {
    const key = `${mode} ${from}\0${specifier}`;
    let module = this.#modules.get(key);
    if (!module) {
      const file = this.#resolver.resolveTypes(specifier, from, mode);
      // Within an installed package, only the files that lead to the name count.
      const trace = isInstalled(from) ? undefined : this.#resolver.trace(specifier, from, mode);
      module = { file, dependsOn: trace ? [...trace.missing, ...trace.read, ...(file ? [file] : [])] : [] };
      this.#modules.set(key, module);
    }
    return module;
  }

  #exportOf(file: string, name: string, search: Search): Found {
    const summary = this.#summaries.get(file) ?? summarise(file);
    this.#summaries.set(file, summary);
    const { links, meanings, typeExports, hasConstEnum } = summary;
    const origin = links.exports.get(name);
    if (origin !== undefined) {
      const found: Found =
        typeof origin === 'string' || origin.name === undefined
          ? { meaning: meanings.get(origin as string) ?? 'value', steps: [] }
          : this.#follow(links.requests[origin.request]?.specifier as string, origin.name, file, search);
      return typeExports.has(name) ? { ...found, meaning: 'type' } : found;
    }
    for (const { star, specifier, statement } of name === 'default' ? [] : links.requests) {
      const found = star ? this.#follow(specifier, name, file, search) : NOT_FOUND;
      if (!found.meaning) continue;
      return 'exportKind' in statement && statement.exportKind === 'type'
        ? { ...found, meaning: 'type' }
        : found;
    }
    // A declaration file may export without the word, or through `export =`.
    if (!DECLARATIONS.test(file)) return NOT_FOUND;
    return {
      meaning: meanings.get(name) ?? (hasConstEnum && links.exports.size === 0 ? 'inlined' : undefined),
      steps: [],
    };
  }
}
