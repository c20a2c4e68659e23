// The faults that can be put into one expression.
import type * as Ast from 'oxc-parser';
import type { Edit, MutantKind } from './mutant.js';
import { mutatePattern } from './regex.js';
import { ARITHMETIC, ASSIGNMENT, COMPARISON, DROPPED_METHODS, LOGICAL, METHODS, UNARY } from './swaps.js';

type Node = Ast.Node;
type Change = [kind: MutantKind, replacement: string];
type Operation = Ast.BinaryExpression | Ast.LogicalExpression | Ast.AssignmentExpression;

const FILLER = 'mutated';
const SPACE_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;

/** A node with those around it. */
export interface Path {
  node: Node;
  parent: Path | undefined;
}

export function withoutParens(node: Node): Node {
  return node.type === 'ParenthesizedExpression' ? withoutParens(node.expression) : node;
}

function userOf({ parent }: Path): Node | undefined {
  return parent?.node.type === 'ParenthesizedExpression' ? userOf(parent) : parent?.node;
}

const isText = (node: Node): boolean =>
  node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string');

const joinsText = ({ left, right }: Operation): boolean =>
  isText(right) || isText(left.type === 'BinaryExpression' ? left.right : left);

const calleeName = (node: Node | undefined): string | undefined =>
  (node?.type === 'CallExpression' || node?.type === 'NewExpression') && node.callee.type === 'Identifier'
    ? node.callee.name
    : undefined;

/** What a condition is fixed at. A loop that never ends, or an operand that decides alone, would tell nothing new. */
function constantsFor(path: Path): string[] {
  const { node } = path;
  const user = userOf(path);
  if (user && 'test' in user && user.type !== 'SwitchCase' && user.test && withoutParens(user.test) === node)
    return user.type === 'IfStatement' || user.type === 'ConditionalExpression'
      ? ['true', 'false']
      : ['false'];
  const isBoolean =
    node.type === 'LogicalExpression'
      ? node.operator !== '??'
      : node.type === 'BinaryExpression' && COMPARISON.has(node.operator);
  if (!isBoolean) return [];
  if (user?.type !== 'LogicalExpression' || user.operator === '??') return ['true', 'false'];
  return [String(user.operator === '&&')];
}

export class ExpressionMutator {
  constructor(private readonly source: string) {}

  editsOf(path: Path): Edit[] {
    const { start, end, type } = path.node;
    if (type === 'ParenthesizedExpression') return [];
    const conditions = constantsFor(path).map((value): Change => ['ConditionalExpression', value]);
    const changes = [...conditions, ...this.#changesOf(path)];
    if (changes.length === 0) return [];
    const seen = new Set([this.#text(path.node)]);
    return changes
      .filter(([, replacement]) => !seen.has(replacement) && seen.add(replacement))
      .map(([kind, replacement]) => ({ kind, start, end, replacement }));
  }

  #text({ start, end }: Ast.Span): string {
    return this.source.slice(start, end);
  }

  /** The node's text with a part of it replaced. */
  #with(node: Node, start: number, end: number, text: string): string {
    return this.source.slice(node.start, start) + text + this.source.slice(end, node.end);
  }

  #tokenAfter({ end }: Node): number {
    SPACE_AND_COMMENTS.lastIndex = end;
    SPACE_AND_COMMENTS.test(this.source);
    return SPACE_AND_COMMENTS.lastIndex;
  }

  #withOperator(node: Operation, operator: string): string {
    const { left, right } = node;
    const start = this.#tokenAfter(left);
    const after = this.source.slice(start + node.operator.length, right.start);
    // The new operator must not take its operands apart, nor merge with a sign or a slash after it.
    const operand = (side: Node): string =>
      node.type === 'LogicalExpression' && side.type === node.type
        ? `(${this.#text(side)})`
        : this.#text(side);
    const gap = /[-+/]/.test(this.source.charAt(start + node.operator.length)) ? ' ' : '';
    return operand(left) + this.source.slice(left.end, start) + operator + gap + after + operand(right);
  }

  #changesOf(path: Path): Change[] {
    const { node } = path;
    switch (node.type) {
      case 'BinaryExpression':
      case 'LogicalExpression':
      case 'AssignmentExpression':
        return this.#ofOperation(node as Operation, path.parent?.node);
      case 'UnaryExpression': {
        const operand = this.#text(node.argument);
        if (node.operator === '!') return [['BooleanLiteral', operand]];
        const sign = UNARY.get(node.operator);
        if (sign === undefined) return [];
        const touchesSign = /[-+]/.test(this.source.charAt(node.start - 1) + operand.charAt(0));
        return [['UnaryOperator', touchesSign ? `(${sign}(${operand}))` : sign + operand]];
      }
      case 'UpdateExpression': {
        const at = node.prefix ? node.start : node.end - 2;
        return [['UpdateOperator', this.#with(node, at, at + 2, node.operator === '++' ? '--' : '++')]];
      }
      case 'Literal':
        return this.#ofLiteral(node, userOf(path));
      case 'TemplateLiteral':
        return [['StringLiteral', node.end - node.start === 2 ? `\`${FILLER}\`` : '``']];
      case 'ArrayExpression':
        return [['ArrayDeclaration', node.elements.length > 0 ? '[]' : `["${FILLER}"]`]];
      case 'ObjectExpression':
        return node.properties.length > 0 ? [['ObjectLiteral', '{}']] : [];
      case 'MemberExpression':
        return node.optional ? [this.#withoutOption(node, node.object, node.computed ? '' : '.')] : [];
      case 'CallExpression':
      case 'NewExpression':
        return this.#ofCall(node);
      default:
        return [];
    }
  }

  #ofOperation(node: Operation, parent: Node | undefined): Change[] {
    const swap = (kind: MutantKind, operator: string | undefined): Change[] =>
      operator ? [[kind, this.#withOperator(node, operator)]] : [];
    if (node.type === 'LogicalExpression') {
      const text = this.#withOperator(node, LOGICAL.get(node.operator) as string);
      return [['LogicalOperator', parent?.type === node.type ? `(${text})` : text]];
    }
    const isPointless = node.operator.startsWith('+') && joinsText(node);
    if (isPointless) return [];
    if (node.type === 'AssignmentExpression')
      return swap('AssignmentOperator', ASSIGNMENT.get(node.operator));
    return [
      ...swap('ArithmeticOperator', ARITHMETIC.get(node.operator)),
      ...(COMPARISON.get(node.operator) ?? []).flatMap((operator) => swap('EqualityOperator', operator)),
    ];
  }

  #ofLiteral(node: Extract<Node, { type: 'Literal' }>, user: Node | undefined): Change[] {
    if (typeof node.value === 'boolean') return [['BooleanLiteral', String(!node.value)]];
    if ('regex' in node) {
      const { pattern, flags } = node.regex;
      const written = this.#text(node).slice(pattern.length + 2);
      return mutatePattern(pattern, flags).map((text) => ['Regex', `/${text}/${written}`]);
    }
    // A symbol's description is only for people.
    if (typeof node.value !== 'string' || calleeName(user) === 'Symbol') return [];
    const quote = this.source.charAt(node.start);
    const text: Change = ['StringLiteral', quote + (node.value === '' ? FILLER : '') + quote];
    const [pattern, flags] = calleeName(user) === 'RegExp' ? (user as Ast.NewExpression).arguments : [];
    if (pattern !== node) return [text];
    const patterns = mutatePattern(node.value, flags?.type === 'Literal' ? String(flags.value) : '');
    return [text, ...patterns.map((each): Change => ['Regex', JSON.stringify(each)])];
  }

  #withoutOption(node: Node, base: Node, joint: string): Change {
    const at = this.#tokenAfter(base);
    return ['OptionalChaining', this.#with(node, at, at + 2, joint)];
  }

  #ofCall(node: Ast.CallExpression | Ast.NewExpression): Change[] {
    const { callee } = node;
    if (calleeName(node) === 'Array') {
      const list = node.arguments.length > 0 ? '()' : '([])';
      return [['ArrayDeclaration', this.#with(node, callee.end, node.end, list)]];
    }
    if (node.type === 'NewExpression') return [];
    const changes = node.optional ? [this.#withoutOption(node, callee, '')] : [];
    if (callee.type !== 'MemberExpression' || callee.computed || callee.property.type !== 'Identifier')
      return changes;
    const { name, start, end } = callee.property;
    const other = METHODS.get(name);
    if (other) changes.push(['MethodExpression', this.#with(node, start, end, other)]);
    if (DROPPED_METHODS.has(name) && callee.object.type !== 'Super')
      changes.push(['MethodExpression', this.#text(callee.object)]);
    return changes;
  }
}
