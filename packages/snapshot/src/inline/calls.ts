import { lazyRequire } from '@tapstack/inlined/lazy-require';
import type { Argument, CallExpression } from 'oxc-parser';
import { SnapshotError } from '../errors.js';

function isInlineSnapshot({ callee }: CallExpression): boolean {
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  return name.type === 'Identifier' && name.name === 'inlineSnapshot';
}

/** The calls of `inlineSnapshot` in a source, in order. The parser is loaded only when an update has to write one. */
export function callsIn(path: string, source: string): CallExpression[] {
  const { parseSync, Visitor } = lazyRequire<typeof import('oxc-parser')>(import.meta.url, 'oxc-parser');
  const { program, errors } = parseSync(path, source, /\.[cm]?js$/.test(path) ? { lang: 'jsx' } : {});
  if (errors[0] && program.body.length === 0) {
    throw new SnapshotError(
      'SNAPSHOT_INLINE',
      `Inline snapshots can't be written into ${path}, which can't be parsed (${errors[0].message}). Use t.snapshot there.`,
    );
  }
  const calls: CallExpression[] = [];
  new Visitor({
    CallExpression(call) {
      if (isInlineSnapshot(call)) calls.push(call);
    },
  }).visit(program);
  return calls;
}

/** The offset at which each line starts. */
export function lineStartsOf(source: string): number[] {
  return [
    0,
    ...Array.from(source.matchAll(/\r\n?|[\n\u2028\u2029]/g), ({ index, 0: end }) => index + end.length),
  ];
}

/** The calls' positions in their list, by each offset that a stack trace may give: from the callee's start to the bracket. */
export function callsByOffset(calls: CallExpression[]): Map<number, number> {
  const positions = new Map<number, number>();
  for (const [position, { callee }] of calls.entries()) {
    const name = callee.type === 'MemberExpression' ? callee.property : callee;
    positions.set(callee.start, position);
    for (let offset = name.start - 1; offset <= callee.end; offset++) positions.set(offset, position);
  }
  return positions;
}

/** The value of a string or of a template without `${…}`. Any other argument gives `undefined`. */
export function literalValue(argument: Argument): string | undefined {
  if (argument.type === 'Literal') return typeof argument.value === 'string' ? argument.value : undefined;
  if (argument.type !== 'TemplateLiteral' || argument.expressions.length > 0) return undefined;
  return argument.quasis[0]?.value.cooked ?? undefined;
}
