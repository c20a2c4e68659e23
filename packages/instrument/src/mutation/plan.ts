import { library } from '@tapstack/loader/internal';
import type * as Ast from 'oxc-parser';
import { Lines } from '../lines.js';
import { parse } from '../syntax.js';
import { ExpressionMutator, type Path, withoutParens } from './expressions.js';
import { Ignores } from './ignores.js';
import type { Edit, Mutant, Position } from './mutant.js';
import { anchorOf, isFixed, isOffLimits } from './positions.js';

type Node = Ast.Node;

/** The number of the module's mutant that is switched on, or -1. */
export const ACTIVE = '__tapstack_mutant__';
/** A counter for each site. */
export const REACHED = '__tapstack_reached__';
/** Is called for each turn of a loop and each run of the active mutant, and throws to end an endless one. */
export const STEP = '__tapstack_step__';

const FUNCTION = /^(?:FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/;
const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;
const HOLDS_STATEMENTS = /^(?:Program|BlockStatement|StaticBlock|SwitchCase|TSModuleBlock)$/;

type Insertion = [offset: number, text: string];

/** A file's mutants, and what has to be inserted for it to hold them all. */
export interface Plan {
  mutants: Mutant[];
  /** Those at one offset are in the order in which they go there. */
  insertions: Insertion[];
}

const isDirective = (node: Node): boolean => 'directive' in node && typeof node.directive === 'string';
const isScoped = (node: Node): boolean =>
  node.type.endsWith('Declaration') && !(node.type === 'VariableDeclaration' && node.kind === 'var');
const callsSuper = (node: Node): boolean =>
  node.type === 'ExpressionStatement' &&
  node.expression.type === 'CallExpression' &&
  node.expression.callee.type === 'Super';

/** Whether a parenthesis before the node would continue a statement that has no semicolon. */
function startsStatement({ node, parent }: Path): boolean {
  if (node.type === 'ExpressionStatement') return HOLDS_STATEMENTS.test(parent?.node.type ?? '');
  return parent?.node.start === node.start && startsStatement(parent);
}

class Planner implements Plan {
  readonly mutants: Mutant[] = [];
  readonly insertions: Insertion[] = [];
  readonly #keys = library('oxc-parser').visitorKeys;
  readonly #expressions: ExpressionMutator;
  /** For each expression that is swapped as a whole: its site, and the text that opens the switch. */
  readonly #switches = new Map<Node, { site: number; arms: string }>();
  /** The offsets of the statements that have been given a semicolon before them. */
  readonly #guarded = new Set<number>();
  #functions = 0;

  constructor(
    private readonly source: string,
    private readonly lines: Lines,
    private readonly ignores: Ignores,
  ) {
    this.#expressions = new ExpressionMutator(source);
  }

  visit(path: Path): void {
    const { node, parent } = path;
    if (isOffLimits(node, parent?.node, this.source)) return;
    const isLoopBody =
      parent && LOOP.test(parent.node.type) && (parent.node as Ast.ForStatement).body === node;
    if (isLoopBody) this.#insert(node.start, `{${STEP}();`);
    // Filled in once the links of an optional chain, whose mutants are switched here, have been seen.
    const opening = this.#insert(node.start, '');
    this.#mutateArrowBody(path);
    this.#dropCall(path);
    if (!isFixed(path, this.source))
      for (const edit of this.#expressions.editsOf(path)) this.#addArm(anchorOf(path), edit);
    const closing = this.#mutateStatements(path);
    this.#visitChildren(path);
    if (closing) this.#insert(...closing);

    const { site, arms } = this.#switches.get(node) ?? {};
    if (arms) {
      opening[1] = `(${REACHED}[${site}]++,${arms}(`;
      this.#insert(node.end, '))');
      if (startsStatement(path)) this.#guarded.add(node.start);
    }
    if (node.type === 'ExpressionStatement' && this.#guarded.has(node.start)) opening[1] = ';';
    if (isLoopBody) this.#insert(node.end, '}');
  }

  #visitChildren(path: Path): void {
    const { node } = path;
    const isFunction = FUNCTION.test(node.type) || (node.type === 'PropertyDefinition' && !node.static);
    if (isFunction) this.#functions++;
    const children = (this.#keys[node.type] ?? []).flatMap((key): (Node | null)[] => Reflect.get(node, key));
    // A shorthand property has one node as its key and its value.
    for (const child of new Set(children)) if (child) this.visit({ node: child, parent: path });
    if (isFunction) this.#functions--;
  }

  #insert(offset: number, text: string): Insertion {
    const insertion: Insertion = [offset, text];
    this.insertions.push(insertion);
    return insertion;
  }

  #positionOf(offset: number): Position {
    const { line, column } = this.lines.at(offset);
    return { line, column: column + 1 };
  }

  /** Gives the test for whether it is switched on, unless a comment switches it off. */
  #add(edit: Edit, site = this.mutants.length): string | undefined {
    const ignored = this.ignores.reasonFor(edit);
    const location = { start: this.#positionOf(edit.start), end: this.#positionOf(edit.end) };
    const number =
      this.mutants.push({ ...edit, location, site, topLevel: this.#functions === 0, ignored }) - 1;
    return ignored === undefined ? `${ACTIVE}===${number}&&${STEP}(1)` : undefined;
  }

  #addArm({ node }: Path, edit: Edit, text?: string): void {
    const { source } = this;
    const known = this.#switches.get(node) ?? { site: this.mutants.length, arms: '' };
    this.#switches.set(node, known);
    const isOn = this.#add(edit, known.site);
    const mutated =
      text ?? source.slice(node.start, edit.start) + edit.replacement + source.slice(edit.end, node.end);
    if (isOn) known.arms += `${isOn}?(${mutated}):`;
  }

  /** The switch goes inside the function, which so keeps its name and counts as reached only if it is called. */
  #mutateArrowBody(path: Path): void {
    const arrow = path.parent?.node;
    if (arrow?.type !== 'ArrowFunctionExpression' || !arrow.expression || arrow.body !== path.node) return;
    const body = withoutParens(path.node);
    if (body.type === 'Identifier' && body.name === 'undefined') return;
    const replacement = `${this.source.slice(arrow.start, path.node.start).trimEnd()} undefined`;
    this.#addArm(path, { kind: 'ArrowFunction', start: arrow.start, end: arrow.end, replacement }, 'void 0');
  }

  /** Leaves out a call that is made only for its effect. */
  #dropCall(path: Path): void {
    const statement = path.parent?.node;
    if (statement?.type !== 'ExpressionStatement' || path.node.type !== 'CallExpression') return;
    const { start, end } = statement;
    if (!callsSuper(statement))
      this.#addArm(path, { kind: 'CallExpression', start, end, replacement: ';' }, 'void 0');
  }

  /** Empties a block or a case. Gives what has to be inserted after its statements. */
  #mutateStatements({ node, parent }: Path): Insertion | undefined {
    if (node.type !== 'BlockStatement' && node.type !== 'SwitchCase') return undefined;
    const isCase = node.type === 'SwitchCase';
    const statements = (isCase ? node.consequent : node.body).filter((each) => !isDirective(each));
    const [first] = statements;
    // Other cases may use what one declares, and a compiler wants `super()` where it is.
    if (!first || statements.some(isCase ? isScoped : callsSuper)) return undefined;
    const { start, end } = node;
    const site = this.mutants.length;
    const isOn = this.#add(
      isCase
        ? {
            kind: 'ConditionalExpression',
            start,
            end,
            replacement: this.source.slice(start, first.start).trim(),
          }
        : { kind: 'BlockStatement', start, end, replacement: '{}' },
    );
    if (!isOn) return undefined;
    const isBody = FUNCTION.test(parent?.node.type ?? '');
    // A statement's own start would be behind its decorators.
    const directive = isCase ? undefined : node.body.findLast(isDirective);
    const at = isCase ? first.start : (directive?.end ?? start + 1);
    this.#insert(at, `;${REACHED}[${site}]++;if(${isOn})${isBody ? 'return;' : ';else{'}`);
    return isBody ? undefined : [isCase ? end : end - 1, '}'];
  }
}

/** Gives a message instead if the file has a syntax error, or a comment about mutants that can't be followed. */
export function planMutants(file: string, source: string): Plan | string {
  const parsed = parse(file, source, { preserveParens: true });
  if (typeof parsed === 'string') return parsed;
  const lines = new Lines(source);
  const ignores = new Ignores(source, /mutation ignore|Stryker/.test(source) ? parsed.comments : [], lines);
  if (ignores.error) return ignores.error;
  const planner = new Planner(source, lines, ignores);
  planner.visit({ node: parsed.program, parent: undefined });
  return { mutants: planner.mutants, insertions: planner.insertions.filter(([, text]) => text) };
}

/** The mutants of a script, or a message that says why it can't have any. */
export function findMutants(file: string, source: string): Mutant[] | string {
  const plan = planMutants(file, source);
  return typeof plan === 'string' ? plan : plan.mutants;
}
