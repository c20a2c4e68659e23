import type { Node, Program } from 'oxc-parser';
import type { Request } from './compiled.js';

/** Where a name comes from: the index of a request, and the name there unless it is the whole namespace. */
export interface Imported {
  request: number;
  name: string | undefined;
}

export type LinkStatement = Extract<
  Node,
  { type: 'ImportDeclaration' | 'ExportNamedDeclaration' | 'ExportAllDeclaration' }
>;

/** What a module's `import` and `export` statements say. */
export interface Links {
  requests: (Request & { statement: LinkStatement })[];
  /** By the name in this module. */
  imports: Map<string, Imported>;
  /** By the exported name: a variable of this module, or something that it passes on. */
  exports: Map<string, string | Imported>;
}

/** Says whether a name that is imported from a specifier is only a type. */
export type IsType = (specifier: string, name: string) => boolean;

function nameOf(node: Node): string {
  return node.type === 'Identifier' ? node.name : String((node as { value?: unknown }).value);
}

/** The names that a declaration or a pattern declares. */
export function declaredBy(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => declaredBy(id));
    case 'ObjectPattern':
      return node.properties.flatMap(declaredBy);
    case 'ArrayPattern':
      return node.elements.flatMap(declaredBy);
    case 'Property':
      return declaredBy(node.value);
    case 'AssignmentPattern':
    case 'TSQualifiedName':
      return declaredBy(node.left);
    case 'RestElement':
      return declaredBy(node.argument);
    default:
      return node && 'id' in node ? declaredBy(node.id) : [];
  }
}

class LinkReader {
  readonly links: Links = { requests: [], imports: new Map(), exports: new Map() };
  readonly #isType: IsType;
  /** Imports that are only types. */
  readonly #types = new Set<string>();

  constructor(isType: IsType) {
    this.#isType = isType;
  }

  /** `taken` pairs a name here with the name there. A namespace takes a request of its own. */
  #request(
    statement: LinkStatement,
    taken: [here: string, there: string | undefined][],
    into: Map<string, string | Imported>,
  ): void {
    const { requests } = this.links;
    const specifier = statement.source?.value as string;
    const named = taken.filter((pair): pair is [string, string] => pair[1] !== undefined);
    const values = named.filter(([, name]) => !this.#isType(specifier, name));
    if (into === this.links.imports) {
      for (const pair of named) if (!values.includes(pair)) this.#types.add(pair[0]);
    }
    if (values.length > 0) {
      const request = requests.push({ specifier, names: values.map(([, name]) => name), statement }) - 1;
      for (const [here, name] of values) into.set(here, { request, name });
    }
    const whole = taken.find(([, name]) => name === undefined);
    if (whole) into.set(whole[0], { request: requests.length, name: undefined });
    if (whole || taken.length === 0) requests.push({ specifier, statement });
  }

  read(statement: Node, defaultName: string): void {
    const { requests, imports, exports } = this.links;
    switch (statement.type) {
      case 'ImportDeclaration':
        this.#request(
          statement,
          statement.specifiers.map((item) => [
            item.local.name,
            item.type === 'ImportSpecifier'
              ? nameOf(item.imported)
              : item.type === 'ImportDefaultSpecifier'
                ? 'default'
                : undefined,
          ]),
          imports,
        );
        return;
      case 'ExportAllDeclaration':
        if (statement.exported) this.#request(statement, [[nameOf(statement.exported), undefined]], exports);
        else requests.push({ specifier: statement.source.value, star: true, statement });
        return;
      case 'ExportNamedDeclaration': {
        const pairs = statement.specifiers.map((item): [string, string] => [
          nameOf(item.exported),
          nameOf(item.local),
        ]);
        if (statement.source) this.#request(statement, pairs, exports);
        else for (const [exported, local] of pairs) exports.set(exported, local);
        for (const name of declaredBy(statement.declaration)) exports.set(name, name);
        return;
      }
      case 'ExportDefaultDeclaration': {
        const { declaration } = statement;
        const [name = defaultName] = declaration.type.endsWith('Declaration') ? declaredBy(declaration) : [];
        exports.set('default', name);
      }
    }
  }

  /** `import { a } from 'x'; export { a }` passes `a` on, whichever statement comes first. */
  finish(): Links {
    const { imports, exports } = this.links;
    for (const [name, local] of exports) {
      if (typeof local !== 'string') continue;
      if (this.#types.has(local)) exports.delete(name);
      else exports.set(name, imports.get(local) ?? local);
    }
    return this.links;
  }
}

/** `defaultName` is the variable for a default export that has no name. */
export function readLinks(program: Program, defaultName: string, isType: IsType = () => false): Links {
  const reader = new LinkReader(isType);
  for (const statement of program.body) reader.read(statement, defaultName);
  return reader.finish();
}
