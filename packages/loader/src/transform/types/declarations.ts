import type { Node } from 'oxc-parser';
import { readTextIfThere } from '../../platform/disk.js';
import { library } from '../../platform/libraries.js';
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

/** One question about an import, and the paths that its answer depends on. */
export interface Inquiry {
  mode: Mode;
  dependsOn: Set<string>;
}

/**
 * Follows an imported name to its declaration by syntax alone. That settles most names in a millisecond, where
 * TypeScript's compiler takes a second to start.
 */
export class Declarations {
  readonly #resolver: Resolver;
  readonly #summaries = new Map<string, Summary>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  /** Nothing if the declaration can't be found. `seen` ends a circle of re-exports. */
  meaning(
    specifier: string,
    name: string,
    from: string,
    inquiry: Inquiry,
    seen = new Set<string>(),
  ): Meaning | undefined {
    const file = this.#resolver.resolveTypes(specifier, from, inquiry.mode);
    const { missing, read } = this.#resolver.trace(specifier, from, inquiry.mode);
    for (const path of [...missing, ...read, ...(file ? [file] : [])]) inquiry.dependsOn.add(path);
    if (file === undefined || seen.has(`${name} ${file}`)) return undefined;
    seen.add(`${name} ${file}`);

    const summary = this.#summaries.get(file) ?? summarise(file);
    this.#summaries.set(file, summary);
    const { links, meanings, typeExports, hasConstEnum } = summary;
    if (typeExports.has(name)) return 'type';
    const origin = links.exports.get(name);
    if (typeof origin === 'string') return meanings.get(origin) ?? 'value';
    if (origin) {
      const { specifier: next } = links.requests[origin.request] as Links['requests'][number];
      return origin.name === undefined ? 'value' : this.meaning(next, origin.name, file, inquiry, seen);
    }
    for (const { star, specifier: next, statement } of name === 'default' ? [] : links.requests) {
      const meaning = star && this.meaning(next, name, file, inquiry, seen);
      if (meaning) return 'exportKind' in statement && statement.exportKind === 'type' ? 'type' : meaning;
    }
    // A declaration file may export without the word, or through `export =`.
    if (!DECLARATIONS.test(file)) return undefined;
    return meanings.get(name) ?? (hasConstEnum && links.exports.size === 0 ? 'inlined' : undefined);
  }
}
