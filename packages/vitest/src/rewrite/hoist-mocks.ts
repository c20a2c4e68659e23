import type { CallExpression, Node, Program, Span } from 'oxc-parser';
import { type Rewriting, refusal } from './context.js';

export interface FoundCall {
  call: CallExpression;
  method: string;
  /** Outermost first, from the program. */
  ancestors: Node[];
}

const HOISTED = ['mock', 'unmock', 'hoisted'];
const METHODS = [...HOISTED, 'doMock', 'doUnmock'];

/** The method's name, if this is a call such as `vi.mock(…)`. */
export function mockMethodOf({ callee }: CallExpression): string | undefined {
  if (callee.type !== 'MemberExpression' || callee.computed || callee.object.type !== 'Identifier')
    return undefined;
  const { name } = callee.property;
  return /^(?:vi|vitest)$/.test(callee.object.name) && METHODS.includes(name) ? name : undefined;
}

/** `vi.mock(import('./a'))` names a module for the sake of its types, and must not load it. */
function unwrapImport({ text }: Rewriting, { arguments: [first] }: CallExpression): void {
  const inner = first?.type === 'AwaitExpression' ? first.argument : first;
  if (!first || inner?.type !== 'ImportExpression') return;
  text.remove(first.start, inner.source.start).remove(inner.source.end, first.end);
}

/** What moves with a call: for `vi.hoisted`, also its `await` and the declaration that it is the value of. */
function extentOf(module: Rewriting, { call, method, ancestors }: FoundCall): Node {
  if (method !== 'hoisted') return call;
  let index = ancestors.length - 1;
  let extent: Node = call;
  while (/^(?:Await|TSAs|TSSatisfies|TSNonNull)Expression$/.test(ancestors[index]?.type ?? ''))
    extent = ancestors[index--] as Node;
  const isDeclared = ancestors[index]?.type === 'VariableDeclarator';
  if (ancestors[isDeclared ? index - 2 : index]?.type.startsWith('Export'))
    throw refusal(module, call, 'The value of vi.hoisted cannot be exported.');
  return isDeclared ? (ancestors[index - 1] as Node) : extent;
}

function importedFromVitest(program: Program): Set<string> {
  const imports = program.body.flatMap((node) =>
    node.type === 'ImportDeclaration' && node.source.value === 'vitest' ? node.specifiers : [],
  );
  return new Set(imports.map(({ local }) => local.name));
}

/** Moves `vi.mock`, `vi.unmock` and `vi.hoisted` to the top, and has the imports run after them. */
export function hoistMocks(module: Rewriting, program: Program, calls: FoundCall[]): void {
  const { text, major } = module;
  const imported = importedFromVitest(program);
  const extents: Node[] = [];
  for (const found of calls) {
    const { call, method, ancestors } = found;
    if (method !== 'hoisted') unwrapImport(module, call);
    if (!HOISTED.includes(method)) continue;
    const extent = extentOf(module, found);
    if (extent.start < (extents.at(-1)?.end ?? 0))
      throw refusal(module, call, `vi.${method} is hoisted, so it cannot be inside another hoisted call.`);
    const isNested = ancestors.some(({ type }) => /Block|Function|^If/.test(type));
    if (isNested && major > 4 && !text.original.includes('import.meta.vitest'))
      throw refusal(
        module,
        call,
        `vi.${method} is hoisted, so Vitest ${major} wants it at the top level of the file.`,
      );
    // Any other import of `vi` has no value yet.
    const { object } = call.callee as { object: Span & { name: string } };
    if (!imported.has(object.name)) text.update(object.start, object.end, 'globalThis.__vitest_index__.vi');
    extents.push(extent);
  }
  // Comments above the first statement stay there, since they may hold pragmas.
  let top = program.body.find((node) => !('directive' in node && node.directive))?.start ?? 0;
  for (const [index, { start, end, type }] of extents.entries()) {
    text.appendLeft(end, index < extents.length - 1 ? ';\n' : `;\nawait ${module.runImports}();\n`);
    if (start === top) top = end;
    else if (type === 'VariableDeclaration') text.appendLeft(start, ';').move(start, end, top);
    // What stands in for a call is tied to the text after it, since the text before it may move too.
    else text.appendRight(end, 'void 0').move(start, end, top);
  }
}
