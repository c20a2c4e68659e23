import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import { library } from '../platform/libraries.js';
import type { Imported } from './links.js';
import type { Reference } from './scan.js';
import { defaultName, type Tree } from './tree.js';

const { stringify } = JSON;

/** `object.name`, or `object["a name"]`. */
export function member(object: string, name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? `${object}.${name}` : `${object}[${stringify(name)}]`;
}

/** The edits that both ways of running a module make to its text. */
export class Editor {
  readonly text: MagicString;
  readonly #tree: Tree;

  constructor(tree: Tree) {
    const { code, prefix, scan, program } = tree;
    this.#tree = tree;
    this.text = new (library('magic-string').default)(code);
    if (program.hashbang) this.text.remove(0, program.hashbang.end);
    for (const { start, end } of scan.importMetas) this.text.update(start, end, `${prefix}import_meta__`);
    for (const { start } of scan.dynamicImports) {
      this.text.update(start, start + 'import'.length, `${prefix}dynamic_import__`);
    }
  }

  /** The variable that holds the exports of a request. */
  variable(request: number): string {
    return `${this.#tree.prefix}import_${request}__`;
  }

  /** The code that reads an import. */
  read({ request, name }: Imported): string {
    return name === undefined ? this.variable(request) : member(this.variable(request), name);
  }

  /** Has a reference read or write a property instead. A call of it still gets no `this`. */
  redirect({ node, parent, shorthand }: Reference, property: string): void {
    const { code, scan } = this.#tree;
    const isCalled =
      (parent.type === 'CallExpression' && parent.callee === node) ||
      (parent.type === 'TaggedTemplateExpression' && parent.tag === node);
    if (!isCalled) {
      this.text.update(node.start, node.end, shorthand ? `${shorthandKey(node.name)}:${property}` : property);
      return;
    }
    // V8 places such a call at its arguments, so their parenthesis must map to the name too.
    const opening = code[node.end] === '(' ? '(' : '';
    const separator = scan.statementStarts.has(node.start) ? ';' : '';
    this.text.update(node.start, node.end + opening.length, `${separator}(0,${property})${opening}`);
  }

  /** Replaces a whole statement. What stood before and after it stays apart. */
  replace({ start, end }: Node, code = ''): void {
    this.text.update(start, end, `;${code}`);
  }

  /** Turns `export <declaration>` into the declaration, and `export default <value>` into a variable. */
  unexport(statement: Node, declaration: Node): void {
    const { code, prefix } = this.#tree;
    const name = defaultName(prefix);
    const hasName = 'id' in declaration && declaration.id !== null;
    if (
      statement.type === 'ExportNamedDeclaration' ||
      (hasName && declaration.type.endsWith('Declaration'))
    ) {
      this.text.update(statement.start, declaration.start, ';');
    } else if (declaration.type === 'FunctionDeclaration') {
      // It must stay a declaration, to be hoisted.
      const head = `;${declaration.async ? 'async ' : ''}function${declaration.generator ? '*' : ''} ${name}`;
      this.text.update(statement.start, skipTo(code, declaration.start, /\(/y), head);
    } else {
      // As a property, a class or function without a name is called "default".
      const end = code[statement.end - 1] === ';' ? statement.end - 1 : statement.end;
      const afterKeywords = skipTo(code, statement.start, /default/y) + 'default'.length;
      this.text.update(statement.start, afterKeywords, `;const ${name}={default:`);
      this.text.appendLeft(end, '}.default;');
    }
  }

  /** The code between `head`, which gets a line of its own, and `tail`, with its maps. */
  finish(head: string, tail: string): { code: string; maps: string[] } {
    const { scan, maps } = this.#tree;
    for (const start of scan.starts) this.text.addSourcemapLocation(start);
    return {
      code: `${head}\n${this.text.toString()}\n${tail}`,
      maps: [`;${this.text.generateMap().mappings}`, ...maps],
    };
  }
}

/** `{ __proto__: a }` would set the prototype, where `{ __proto__ }` doesn't. */
function shorthandKey(name: string): string {
  return name === '__proto__' ? '["__proto__"]' : name;
}

/** The offset of the next token that matches, past keywords and comments. */
function skipTo(code: string, from: number, token: RegExp): number {
  const comment = /\/\/.*|\/\*[\s\S]*?\*\//y;
  for (let at = from; at < code.length; at++) {
    token.lastIndex = comment.lastIndex = at;
    if (token.test(code)) return at;
    if (comment.test(code)) at = comment.lastIndex - 1;
  }
  return from;
}
