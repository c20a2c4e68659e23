import { library } from '@tapstack/loader/internal';
import type * as Ast from 'oxc-parser';
import { Lines } from '../lines.js';
import { parse, RUNS, TYPE_WRAPPER } from '../syntax.js';
import { Hints } from './hints.js';
import { Plan, type Probe, type Span } from './plan.js';

type Node = Ast.Node;

const COUNTED =
  /^(?:(?:Expression|Break|Continue|Debugger|Return|Throw|Try|If|For|ForIn|ForOf|While|DoWhile|Switch|With)Statement|TSExportAssignment)$/;

function isAnonymous(node: Node): boolean {
  if (TYPE_WRAPPER.test(node.type)) return isAnonymous((node as Ast.TSAsExpression).expression);
  if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') return !node.id;
  return node.type === 'ArrowFunctionExpression';
}

function nameOf(node: Node, computed = false): string | undefined {
  if (node.type === 'Literal') return String(node.value);
  if (computed) return undefined;
  return node.type === 'Identifier'
    ? node.name
    : node.type === 'PrivateIdentifier'
      ? `#${node.name}`
      : undefined;
}

function operands(node: Node): Node[] {
  return node.type === 'LogicalExpression' ? [...operands(node.left), ...operands(node.right)] : [node];
}

/** Walks a syntax tree and puts a counter on each statement, function and branch, as istanbul defines them. */
class Prober {
  readonly #plan: Plan;
  readonly #keys = library('oxc-parser').visitorKeys;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  statements(list: Node[]): void {
    for (const node of list) {
      if (this.#skips(node) || ('directive' in node && node.directive)) continue;
      const inner = node.type === 'ExportNamedDeclaration' ? (node.declaration ?? node) : node;
      const counted = this.#countedPart(inner);
      if (counted) this.#plan.insert(node.start, `${this.#plan.count(this.#plan.statements, counted)};`);
      this.#visit(inner, undefined, counted);
    }
  }

  /** What a counter in front of this statement stands for. */
  #countedPart(node: Node): Node | undefined {
    if ('declare' in node && node.declare) return undefined;
    if (node.type === 'VariableDeclaration') {
      const init = node.declarations[0]?.init;
      return init && !this.#skips(init) ? init : undefined;
    }
    if (node.type === 'TSEnumDeclaration') return node.const ? undefined : node;
    if (node.type === 'ExportDefaultDeclaration') {
      // A lone name may be that of a type.
      return /(?:Declaration|DeclareFunction|^Identifier)$/.test(node.declaration.type) ? undefined : node;
    }
    // Nothing may come between a label and its loop.
    if (node.type === 'LabeledStatement') return this.#countedPart(node.body);
    return COUNTED.test(node.type) ? node : undefined;
  }

  #skips(node: Node): boolean {
    return this.#plan.hints.before(node.start) === 'next' || ('declare' in node && node.declare === true);
  }

  /** `name` is what an anonymous function here is called; `counted`, the part that has its counter already. */
  #visit(node: Node | null | undefined, name?: string, counted?: Node): void {
    if (!node || this.#skips(node)) return;
    const plan = this.#plan;
    switch (node.type) {
      case 'BlockStatement':
      case 'StaticBlock':
      case 'TSModuleBlock':
        this.statements(node.body);
        return;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        this.#function(node, name);
        return;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          this.#visit(id);
          if (init === counted) this.#visit(init, nameOf(id));
          else this.#expression(plan.statements, init, nameOf(id));
        }
        return;
      case 'PropertyDefinition':
      case 'AccessorProperty':
        this.#children(node, 'value');
        // Only the key itself can name a function under a computed key.
        if (node.computed && node.value && isAnonymous(node.value)) this.#visit(node.value);
        else this.#expression(plan.statements, node.value, nameOf(node.key));
        return;
      case 'Property':
      case 'MethodDefinition':
        this.#children(node, 'value');
        this.#visit(node.value, nameOf(node.key, node.computed));
        return;
      case 'AssignmentPattern':
        this.#children(node, 'right');
        this.#expression(plan.fork('default-arg', node), node.right, nameOf(node.left));
        return;
      case 'AssignmentExpression':
        this.#visit(node.left);
        if (!/^(?:&&|\|\||\?\?)=$/.test(node.operator)) this.#visit(node.right, nameOf(node.left));
        else this.#expression(plan.fork('binary-expr', node), node.right, nameOf(node.left));
        return;
      case 'ConditionalExpression':
        this.#visit(node.test);
        this.#arms(plan.fork('cond-expr', node), [node.consequent, node.alternate]);
        return;
      case 'LogicalExpression':
        this.#arms(plan.fork('binary-expr', node), operands(node));
        return;
      case 'IfStatement':
        this.#if(node);
        return;
      case 'SwitchStatement':
        this.#switch(node);
        return;
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'WithStatement':
        this.#children(node, 'body');
        this.#braced(node.body);
        return;
      default:
        if (!node.type.startsWith('TS') || RUNS.test(node.type) || TYPE_WRAPPER.test(node.type))
          this.#children(node);
    }
  }

  #children(node: Node, except?: string): void {
    for (const key of this.#keys[node.type] ?? []) {
      if (key === except) continue;
      for (const child of [Reflect.get(node, key)].flat()) this.#visit(child);
    }
  }

  #arms(arms: Probe[], nodes: Node[]): void {
    for (const node of nodes) this.#expression(arms, node);
  }

  #expression(list: Probe[], node: Node | null, name?: string): void {
    if (!node || this.#skips(node)) return;
    // Behind a comma, a function would no longer take the name of what it is assigned to.
    const key = name !== undefined && isAnonymous(node) ? `[${JSON.stringify(name)}]` : undefined;
    this.#plan.insert(node.start, `(${this.#plan.count(list, node)},${key ? `{${key}:` : ''}`);
    this.#visit(node, name);
    this.#plan.insert(node.end, key ? `}${key})` : ')');
  }

  /** A lone statement gets braces, so that a counter can stand beside it. */
  #braced(node: Node, counter = ''): void {
    this.#plan.insert(node.start, `{${counter};`);
    this.statements([node]);
    this.#plan.insert(node.end, '}');
  }

  #function(node: Ast.Function | Ast.ArrowFunctionExpression, name: string | undefined): void {
    const plan = this.#plan;
    const { body } = node;
    if (!body) return;
    const counter = plan.count(plan.functions, node, node.id?.name ?? name ?? '(anonymous)');
    for (const parameter of node.params) this.#visit(parameter);
    if (body.type === 'BlockStatement') {
      const directive = body.body.findLast((statement) => 'directive' in statement && statement.directive);
      plan.insert(directive?.end ?? body.start + 1, `;${counter};`);
      this.statements(body.body);
    } else {
      plan.insert(body.start, `(${counter},`);
      this.#expression(plan.statements, body);
      plan.insert(body.end, ')');
    }
  }

  #if(node: Ast.IfStatement): void {
    const plan = this.#plan;
    const hint = plan.hints.before(node.start);
    const arms = plan.fork('if', node);
    const arm = (statement: Node, span: Span, ignored: boolean): void => {
      if (ignored || this.#skips(statement)) {
        plan.insert(statement.start, '{');
        plan.insert(statement.end, '}');
      } else {
        this.#braced(statement, plan.count(arms, span));
      }
    };
    this.#visit(node.test);
    arm(node.consequent, node, hint === 'if');
    if (node.alternate) arm(node.alternate, node.alternate, hint === 'else');
    else if (hint !== 'else') plan.insert(node.end, `else{${plan.count(arms, node)}}`);
  }

  #switch(node: Ast.SwitchStatement): void {
    const arms = this.#plan.fork('switch', node);
    this.#visit(node.discriminant);
    for (const branch of node.cases) {
      if (this.#skips(branch)) continue;
      this.#visit(branch.test);
      this.#plan.insert(branch.consequent[0]?.start ?? branch.end, `${this.#plan.count(arms, branch)};`);
      this.statements(branch.consequent);
    }
  }
}

/** Gives the first syntax error's message if the source doesn't parse. */
export function planProbes(file: string, source: string, settings = { module: false }): Plan | string {
  const parsed = parse(file, source, settings);
  if (typeof parsed === 'string') return parsed;

  const comments = /ignore|node:coverage/.test(source) ? parsed.comments : [];
  const plan = new Plan(new Hints(source, comments, new Lines(source)));
  if (!plan.hints.wholeFile) new Prober(plan).statements(parsed.program.body);
  return plan;
}
