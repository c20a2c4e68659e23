import type { Node, Program } from 'oxc-parser';
import { library } from '../platform/libraries.js';

/** A use of a name that is declared at the top of the module, or nowhere in it. */
export interface Reference {
  node: Extract<Node, { type: 'Identifier' }>;
  parent: Node;
  grandparent: Node | undefined;
  /** It is assigned to. */
  written: boolean;
  /** It is the `a` of `{ a }`. */
  shorthand: boolean;
  /** The module doesn't declare it. */
  global: boolean;
}

/** What one walk over a module's syntax tree finds. */
export interface Scan {
  references: Reference[];
  dynamicImports: Extract<Node, { type: 'ImportExpression' }>[];
  importMetas: Node[];
  /** The first `await` outside any function. */
  topLevelAwait: Node | undefined;
  /** It has decorators or `accessor`, which Node can't run. */
  hasDecorators: boolean;
  /** It has `using`, which older versions of Node can't run. */
  hasUsing: boolean;
  /** Where the statements start that follow another, so that a `(` there would continue that one. */
  statementStarts: Set<number>;
  /** Where each node starts: the positions that a stack trace can name. */
  starts: number[];
}

class Scope {
  readonly parent: Scope | undefined;
  /** Where a `var` goes. */
  readonly variables: Scope;
  readonly inFunction: boolean;
  names: Set<string> | undefined;

  constructor(parent: Scope | undefined, kind: 'block' | 'body' | 'function') {
    this.parent = parent;
    this.variables = parent && kind === 'block' ? parent.variables : this;
    this.inFunction = kind === 'function' || parent?.inFunction === true;
  }

  declare(name: string): void {
    this.names ??= new Set();
    this.names.add(name);
  }
}

/** A node that is still to be visited. In a pattern, `binds` is where its names are declared, or `assign`. */
interface Step {
  node: Node;
  scope: Scope;
  above: Step | undefined;
  binds: Scope | 'assign' | undefined;
}

type Children = Node | null | undefined | (Node | null)[];

/** It keeps its own stack, because generated code nests deeper than calls can. */
class Walk {
  readonly scan: Scan = {
    references: [],
    dynamicImports: [],
    importMetas: [],
    topLevelAwait: undefined,
    hasDecorators: false,
    hasUsing: false,
    statementStarts: new Set(),
    starts: [],
  };
  readonly #keys = library('oxc-parser').visitorKeys;
  readonly #top = new Scope(undefined, 'body');
  readonly #steps: Step[] = [];
  readonly #uses: Step[] = [];
  readonly #shorthands = new Set<number>();

  run(program: Program): Scan {
    this.#steps.push({ node: program, scope: this.#top, above: undefined, binds: undefined });
    for (let step = this.#steps.pop(); step; step = this.#steps.pop()) this.#visit(step);
    // Only now are all the declarations known, which may come after a use.
    for (const { node, scope, above, binds } of this.#uses) {
      const identifier = node as Reference['node'];
      let owner: Scope | undefined = scope;
      while (owner && !owner.names?.has(identifier.name)) owner = owner.parent;
      if (owner && owner !== this.#top) continue;
      this.scan.references.push({
        node: identifier,
        parent: (above as Step).node,
        grandparent: above?.above?.node,
        written: binds === 'assign',
        shorthand: this.#shorthands.has(node.start),
        global: owner === undefined,
      });
    }
    return this.scan;
  }

  /** Queues them last first, so that they are visited in the order of the text. */
  #add(children: Children, above: Step, scope: Scope, binds?: Step['binds']): void {
    if (!Array.isArray(children)) {
      if (children) this.#steps.push({ node: children, scope, above, binds });
      return;
    }
    for (let index = children.length - 1; index >= 0; index--)
      this.#add(children[index], above, scope, binds);
  }

  #statements(statements: Node[], step: Step, scope: Scope): void {
    for (const { type, start } of statements) {
      if (type === 'ExpressionStatement') this.scan.statementStarts.add(start);
    }
    this.#add(statements, step, scope);
  }

  #awaits({ node, scope }: Step): void {
    if (!scope.inFunction) this.scan.topLevelAwait ??= node;
  }

  #visit(step: Step): void {
    const { node, binds } = step;
    const { scan } = this;
    let { scope } = step;
    scan.starts.push(node.start);
    switch (node.type) {
      case 'Identifier':
        if (binds instanceof Scope) binds.declare(node.name);
        else this.#uses.push(step);
        return;
      case 'Literal':
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'ExportAllDeclaration':
        return;
      case 'MemberExpression':
        if (node.computed) this.#add(node.property, step, scope);
        else scan.starts.push(node.property.start);
        this.#add(node.object, step, scope);
        return;
      case 'Property':
        if (node.shorthand) this.#shorthands.add(node.start);
        this.#add(node.value, step, scope, binds);
        if (node.computed) this.#add(node.key, step, scope);
        return;
      case 'ObjectPattern':
        this.#add(node.properties, step, scope, binds);
        return;
      case 'ArrayPattern':
        this.#add(node.elements, step, scope, binds);
        return;
      case 'RestElement':
        this.#add(node.argument, step, scope, binds);
        return;
      case 'AssignmentPattern':
      case 'AssignmentExpression':
        this.#add(node.right, step, scope);
        this.#add(node.left, step, scope, binds ?? 'assign');
        return;
      case 'UpdateExpression':
        this.#add(node.argument, step, scope, 'assign');
        return;
      case 'VariableDeclaration':
        scan.hasUsing ||= node.kind.endsWith('using');
        if (node.kind === 'await using') this.#awaits(step);
        for (const { id, init } of node.declarations) {
          this.#add(init, step, scope);
          this.#add(id, step, scope, node.kind === 'var' ? scope.variables : scope);
        }
        return;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const inner = new Scope(scope, 'function');
        if (node.id) (node.type === 'FunctionDeclaration' ? scope : inner).declare(node.id.name);
        // A parameter's default doesn't see the variables of the body.
        if (node.body?.type === 'BlockStatement')
          this.#statements(node.body.body, step, new Scope(inner, 'body'));
        else this.#add(node.body, step, inner);
        this.#add(node.params, step, inner, inner);
        return;
      }
      case 'ClassDeclaration':
      case 'ClassExpression':
        scan.hasDecorators ||= node.decorators.length > 0;
        if (node.id && node.type === 'ClassDeclaration') scope.declare(node.id.name);
        scope = new Scope(scope, 'block');
        if (node.id) scope.declare(node.id.name);
        this.#add(node.body.body, step, scope);
        this.#add(node.superClass, step, scope);
        return;
      case 'MethodDefinition':
      case 'PropertyDefinition':
      case 'AccessorProperty':
        scan.hasDecorators ||= node.decorators.length > 0 || node.type === 'AccessorProperty';
        this.#add(node.value, step, new Scope(scope, 'function'));
        if (node.computed) this.#add(node.key, step, scope);
        return;
      case 'Program':
        this.#statements(node.body, step, scope);
        return;
      case 'BlockStatement':
      case 'StaticBlock':
        this.#statements(
          node.body,
          step,
          new Scope(scope, node.type === 'StaticBlock' ? 'function' : 'block'),
        );
        return;
      case 'SwitchStatement':
        this.#add(node.cases, step, new Scope(scope, 'block'));
        this.#add(node.discriminant, step, scope);
        return;
      case 'SwitchCase':
        this.#statements(node.consequent, step, scope);
        this.#add(node.test, step, scope);
        return;
      case 'ForInStatement':
      case 'ForOfStatement':
        if (node.type === 'ForOfStatement' && node.await) this.#awaits(step);
        scope = new Scope(scope, 'block');
        this.#add([node.right, node.body], step, scope);
        this.#add(node.left, step, scope, 'assign');
        return;
      case 'CatchClause':
        scope = new Scope(scope, 'block');
        this.#add(node.body, step, scope);
        this.#add(node.param, step, scope, scope);
        return;
      case 'LabeledStatement':
        this.#add(node.body, step, scope);
        return;
      case 'ImportDeclaration':
        for (const { local } of node.specifiers) scope.declare(local.name);
        return;
      case 'ExportNamedDeclaration':
        this.#add(node.declaration, step, scope);
        return;
      case 'MetaProperty':
        if (node.meta.name === 'import') scan.importMetas.push(node);
        return;
      case 'ForStatement':
        scope = new Scope(scope, 'block');
        break;
      case 'ImportExpression':
        scan.dynamicImports.push(node);
        break;
      case 'AwaitExpression':
        this.#awaits(step);
        break;
    }
    const keys = this.#keys[node.type] ?? [];
    for (let index = keys.length - 1; index >= 0; index--) {
      this.#add((node as unknown as Record<string, Children>)[keys[index] as string], step, scope);
    }
  }
}

/** Walks the tree of a JavaScript module once, and tells its own top-level names from those that shadow them. */
export function scan(program: Program): Scan {
  return new Walk().run(program);
}
