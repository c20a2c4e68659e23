// Is built into a file of its own: a warm run doesn't need a parser.
import MagicString from 'magic-string';
import { type CallExpression, type Node, parseSync, visitorKeys } from 'oxc-parser';
import type { RewriteContext } from './context.js';
import { expandGlob, isGlobCall } from './expand-glob.js';
import { type FoundCall, hoistMocks, mockMethodOf } from './hoist-mocks.js';

function eachCall(
  node: Node,
  ancestors: Node[],
  visit: (call: CallExpression, ancestors: Node[]) => void,
): void {
  if (node.type === 'CallExpression') visit(node, ancestors);
  ancestors.push(node);
  for (const key of visitorKeys[node.type] ?? []) {
    const children = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    for (const child of Array.isArray(children) ? children : [children])
      if (child) eachCall(child, ancestors, visit);
  }
  ancestors.pop();
}

/** Gives `undefined` if there is nothing to change, or if the code doesn't parse, which the compiler then reports. */
export function rewrite(
  code: string,
  language: 'js' | 'jsx' | 'ts' | 'tsx',
  context: RewriteContext,
): { code: string; map: string } | undefined {
  const lang = language === 'js' ? 'jsx' : language;
  const { program, errors } = parseSync(context.file, code, {
    lang,
    sourceType: 'module',
    preserveParens: false,
  });
  if (errors.length > 0) return undefined;
  const module = { ...context, text: new MagicString(code) };
  const mocks: FoundCall[] = [];
  eachCall(program, [], (call, ancestors) => {
    const method = mockMethodOf(call);
    if (method) mocks.push({ call, method, ancestors: [...ancestors] });
    else if (isGlobCall(call)) expandGlob(module, call);
  });
  hoistMocks(module, program, mocks);
  if (!module.text.hasChanged()) return undefined;
  return { code: module.text.toString(), map: module.text.generateMap({ hires: 'boundary' }).mappings };
}
