// An ES module as TypeScript's CommonJS output: each import runs where it stands, and exports are plain properties.

import { isBuiltin } from 'node:module';
import type { Node } from 'oxc-parser';
import type { Compiled, Request } from './compiled.js';
import { Editor, member } from './editor.js';
import { declaredBy, type Imported, type Links } from './links.js';
import type { Settings } from './settings.js';
import { usesCommonjsExports } from './to-function.js';
import { commonjsFacts } from './to-script.js';
import { defaultName, type Tree } from './tree.js';
import { openFunction } from './wrapper.js';

const { stringify } = JSON;

/** Each is added to the modules that use it. `E` stands for the module's exports, and `R` for its `require`. */
const HELPERS = {
  forward: '(k,get)=>{Object.defineProperty(E,k,{enumerable:true,configurable:true,get})}',
  star: '(m)=>{for(const k in m)if(k!=="default"&&!Object.hasOwn(E,k))Object.defineProperty(E,k,{enumerable:true,configurable:true,get:()=>m[k]})}',
  default: '(m)=>m?.__esModule?m:{default:m}',
  namespace: '(s,m=R(s,true))=>m?.__esModule?m:R(s,"namespace")',
};

class Converter {
  readonly #tree: Tree;
  readonly #settings: Settings;
  readonly #editor: Editor;
  readonly #exports: string;
  readonly #require: string;
  readonly #helpers = new Set<keyof typeof HELPERS>();
  /** The names under which each variable is exported. */
  readonly #exportedAs = new Map<string, string[]>();
  /** Variables of `export const` and the like, which live on `exports`, with where each is declared. */
  readonly #moved = new Map<string, Node>();
  readonly #hoisted = new Set<string>();
  /** Variables that are copied to `exports` where they are declared. */
  readonly #copied = new Set<string>();
  readonly #written = new Set<string>();

  constructor(tree: Tree, settings: Settings) {
    this.#tree = tree;
    this.#settings = settings;
    this.#editor = new Editor(tree);
    this.#exports = this.#own('exports');
    this.#require = this.#own('require');
    for (const [name, local] of tree.links.exports) {
      if (typeof local === 'string')
        this.#exportedAs.set(local, [...(this.#exportedAs.get(local) ?? []), name]);
    }
  }

  convert(): Compiled {
    const { program, prefix, links } = this.#tree;
    for (const statement of program.body) this.#note(statement);
    this.#redirectReferences();
    const requests = new Map<Node, string>();
    for (const [index, request] of links.requests.entries()) {
      requests.set(
        request.statement,
        (requests.get(request.statement) ?? '') + this.#request(index, request),
      );
    }
    for (const [name, from] of links.exports) {
      if (typeof from === 'string') continue;
      const { statement } = links.requests[from.request] as Links['requests'][number];
      const forward = `${this.#helper('forward')}(${stringify(name)},()=>${this.#read(from)});`;
      requests.set(statement, requests.get(statement) + forward);
    }
    for (const statement of program.body) this.#rewrite(statement, requests.get(statement));
    return { ...commonjsFacts(prefix), ...this.#editor.finish(this.#head(), '}})') };
  }

  #own(name: string): string {
    return `${this.#tree.prefix}own_${name}__`;
  }

  #helper(name: keyof typeof HELPERS): string {
    this.#helpers.add(name);
    return this.#own(name);
  }

  /** The code that puts a variable's value on `exports`, if it is exported. */
  #copy(local: string): string {
    const names = this.#exportedAs.get(local) ?? [];
    return names.length > 0
      ? `${names.map((name) => `${member(this.#exports, name)}=`).join('')}${local}`
      : '';
  }

  #note(statement: Node): void {
    const declaration = declarationIn(statement);
    if (declaration?.type === 'FunctionDeclaration') {
      this.#hoisted.add(declaration.id?.name ?? defaultName(this.#tree.prefix));
    } else if (declaration?.type === 'VariableDeclaration' && declaration !== statement) {
      for (const { id } of declaration.declarations)
        for (const name of declaredBy(id)) this.#moved.set(name, id);
    }
    if (declaration?.type.endsWith('Declaration'))
      for (const name of declaredBy(declaration)) this.#copied.add(name);
  }

  #redirectReferences(): void {
    const { scan, links } = this.#tree;
    for (const reference of scan.references) {
      const { name, start } = reference.node;
      const imported = links.imports.get(name);
      const pattern = this.#moved.get(name);
      const inItsPattern = pattern !== undefined && pattern.start <= start && start < pattern.end;
      if (imported) {
        this.#editor.redirect(reference, this.#read(imported));
      } else if (reference.written && this.#exportedAs.has(name)) {
        this.#written.add(name);
        this.#editor.redirect(reference, `${this.#own('write')}.${name}`);
      } else if (pattern && !inItsPattern) {
        this.#editor.redirect(reference, member(this.#exports, name));
      }
    }
  }

  /** Is all of a CommonJS module its default export? Without `esModuleInterop`, no build can do that to a built-in. */
  #wrapsDefault({ specifier, names }: Request): boolean {
    return names?.includes('default') === true && (this.#settings.interop || isBuiltin(specifier));
  }

  #read(imported: Imported): string {
    const wrapped =
      imported.name === 'default' &&
      this.#wrapsDefault(this.#tree.links.requests[imported.request] as Request);
    return wrapped
      ? `${this.#editor.variable(imported.request)}default.default`
      : this.#editor.read(imported);
  }

  #request(index: number, request: Links['requests'][number]): string {
    const { names, star, statement } = request;
    const specifier = stringify(request.specifier);
    const required = `${this.#require}(${specifier},true)`;
    const variable = this.#editor.variable(index);
    if (star) return `${this.#helper('star')}(${required});`;
    if (this.#wrapsDefault(request)) {
      return `var ${variable}=${required},${variable}default=${this.#helper('default')}(${variable});`;
    }
    const takesAll = !names && (statement.type === 'ExportAllDeclaration' || statement.specifiers.length > 0);
    return `var ${variable}=${takesAll && this.#settings.interop ? `${this.#helper('namespace')}(${specifier})` : required};`;
  }

  #rewrite(statement: Node, request = ''): void {
    const { text } = this.#editor;
    const declaration = declarationIn(statement);
    if (declaration === null) {
      // A `var` in a block has no statement of its own at the top, so it is copied where it is exported.
      const locals =
        statement.type === 'ExportNamedDeclaration' && !statement.source ? statement.specifiers : [];
      const late = locals.flatMap(({ local }) => declaredBy(local)).filter((name) => !this.#copied.has(name));
      this.#editor.replace(statement, request + late.map((name) => `${this.#copy(name)};`).join(''));
      return;
    }
    if (declaration !== statement) this.#editor.unexport(statement, declaration);
    if (declaration.type === 'VariableDeclaration') {
      // A later declarator may read an earlier one from `exports`, so each is copied at once.
      for (const { id, init, end } of declaration.declarations) {
        const copies = init
          ? declaredBy(id)
              .map((name) => this.#copy(name))
              .filter(Boolean)
          : [];
        if (copies.length > 0) text.appendLeft(end, `,{}=[${copies}]`);
      }
    } else if (declaration.type !== 'FunctionDeclaration') {
      const local =
        statement.type === 'ExportDefaultDeclaration' ? this.#tree.links.exports.get('default') : undefined;
      const name =
        typeof local === 'string' ? local : declaration.type === 'ClassDeclaration' && declaration.id?.name;
      if (name && this.#exportedAs.has(name)) text.appendLeft(statement.end, `;${this.#copy(name)};`);
    }
  }

  #head(): string {
    const { prefix, links } = this.#tree;
    const exports = this.#exports;
    const isHoisted = (from: unknown): boolean => this.#hoisted.has(from as string);
    const declared = [...links.exports].filter(
      ([name, from]) => !isHoisted(from) && (name !== 'default' || typeof from !== 'string'),
    );
    const helpers = [...this.#helpers].map((name) => {
      const code = HELPERS[name].replace(/\b[ER]\b/g, (letter) => (letter === 'E' ? exports : this.#require));
      return `,${this.#own(name)}=${code}`;
    });
    const accessors = [...this.#written].map((name) => {
      const current = this.#moved.has(name) ? member(exports, name) : name;
      const value = this.#own('value');
      const assign = this.#moved.has(name)
        ? this.#copy(name).slice(0, -name.length) + value
        : `${name}=${value};${this.#copy(name)}`;
      return `get ${name}(){return ${current}},set ${name}(${value}){${assign}}`;
    });
    const unnamed = defaultName(prefix);
    const assignsExports = links.exports.size === 0 && usesCommonjsExports(this.#tree);
    return [
      openFunction(prefix),
      `"use strict";const ${exports}=exports,${this.#require}=require${helpers.join('')};`,
      assignsExports ? '' : 'Object.defineProperty(exports,"__esModule",{value:true});',
      declared.map(([name]) => `${member(exports, name)}=void 0;`).join(''),
      // In a block, the module may declare a `require` or a `module` of its own.
      '{',
      this.#hoisted.has(unnamed) ? `Object.defineProperty(${unnamed},"name",{value:"default_1"});` : '',
      accessors.length > 0 ? `const ${this.#own('write')}={${accessors}};` : '',
      [...this.#hoisted]
        .filter((name) => this.#exportedAs.has(name))
        .map((name) => `${this.#copy(name)};`)
        .join(''),
    ].join('');
  }
}

/** What an `export` declares, or null for a statement that only links. Any other statement is its own. */
function declarationIn(statement: Node): Node | null {
  if (statement.type === 'ImportDeclaration' || statement.type === 'ExportAllDeclaration') return null;
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return isExport ? statement.declaration : statement;
}

/** Rewrites an ES module as CommonJS. Its `require` is told what an import statement wants of a mocked module. */
export function toCommonjs(tree: Tree, settings: Settings): Compiled {
  return new Converter(tree, settings).convert();
}
