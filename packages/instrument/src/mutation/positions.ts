// Where in a syntax tree a mutant may be, and where the switch for it can stand.
import type * as Ast from 'oxc-parser';
import { RUNS, TYPE_WRAPPER } from '../syntax.js';
import type { Path } from './expressions.js';

type Node = Ast.Node;

/** Tools read these as text: names of modules, exports of CommonJS, and tests that are written in the source. */
const READ_AS_TEXT =
  /^(?:require(?:\.resolve)?\s*[(]|import\.meta\.glob\b|Object\.defineProperty\(\s*(?:module\.)?exports\b|if\s*\(\s*import\.meta\.vitest\b)/;
const MODULE_SYNTAX = /^(?:ImportDeclaration|ImportExpression|ExportAllDeclaration|ExportSpecifier)$/;

/** Whether neither the node nor anything in it is mutated. Types and enums are among these. */
export function isOffLimits(node: Node, parent: Node | undefined, source: string): boolean {
  const { type } = node;
  if (type.startsWith('TS') && !TYPE_WRAPPER.test(type) && !RUNS.test(type)) return true;
  if (MODULE_SYNTAX.test(type) || ('declare' in node && node.declare)) return true;
  if (type === 'ExportNamedDeclaration') return !node.declaration;
  if (type === 'ExpressionStatement') return typeof node.directive === 'string';
  if (type === 'IfStatement' || (type === 'CallExpression' && !/Call/.test(calleeBase(node).type)))
    return READ_AS_TEXT.test(source.slice(node.start, node.start + 50));
  if (type !== 'Literal' || !parent) return false;
  if (parent.type === 'JSXAttribute' || parent.type === 'TSModuleDeclaration') return true;
  return 'key' in parent && parent.key === node && !('computed' in parent && parent.computed);
}

function calleeBase({ callee }: Ast.CallExpression): Node {
  let base: Node = callee;
  while (base.type === 'MemberExpression') base = base.object;
  return base;
}

/** Whether the node has to keep its form, though what is in it may be mutated. */
export function isFixed({ node, parent }: Path, source: string): boolean {
  const around = parent?.node;
  if (around?.type === 'TaggedTemplateExpression') return around.quasi === node;
  // Node finds the names that CommonJS exports in this literal.
  return (
    node.type === 'ObjectExpression' &&
    around?.type === 'AssignmentExpression' &&
    source.slice(around.left.start, around.left.end) === 'module.exports'
  );
}

/** Whether parentheses around the node would cut an optional chain short, or lose a call's `this`. */
function isBound({ node, parent }: Path): boolean {
  const around = parent?.node;
  const isLink = /^(?:Member|Call|Chain|TSNonNull)Expression$/.test(node.type);
  if (!around || !isLink) return false;
  if (around.type === 'ChainExpression') return true;
  if (around.type === 'UnaryExpression') return around.operator === 'delete';
  const base = around.type === 'MemberExpression' ? around.object : 'callee' in around && around.callee;
  return (base === node || around.type === 'TSNonNullExpression') && inChain(parent as Path);
}

function inChain(path: Path): boolean {
  return path.parent?.node.type === 'ChainExpression' || (isBound(path) && inChain(path.parent as Path));
}

/** The smallest expression around a mutant that can be swapped as a whole. */
export function anchorOf(path: Path): Path {
  return isBound(path) ? anchorOf(path.parent as Path) : path;
}
