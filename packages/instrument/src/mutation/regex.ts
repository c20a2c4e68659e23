import { type AST, RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';

const swapCase = (letter: string): string =>
  letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();

function parsePattern(pattern: string, flags: string): AST.Pattern | undefined {
  try {
    const modes = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    return new RegExpParser().parsePattern(pattern, 0, pattern.length, modes);
  } catch {
    return undefined;
  }
}

/** The valid patterns that lack one anchor or quantifier, or have one class or lookaround negated. */
export function mutatePattern(pattern: string, flags: string): string[] {
  const tree = parsePattern(pattern, flags);
  if (!tree) return [];
  const mutated: string[] = [];
  const put = ({ start, end }: AST.Node, text: string): void =>
    void mutated.push(pattern.slice(0, start) + text + pattern.slice(end));
  visitRegExpAST(tree, {
    onAssertionEnter(node) {
      if (node.kind === 'start' || node.kind === 'end') put(node, '');
      else if (node.kind === 'lookahead' || node.kind === 'lookbehind')
        put(node, node.raw.replace(/[=!]/, node.negate ? '=' : '!'));
    },
    onCharacterClassEnter: (node) => put(node, node.raw.replace(/^\[\^?/, node.negate ? '[' : '[^')),
    onCharacterSetEnter(node) {
      if (node.kind !== 'any') put(node, node.raw.replace(/[a-z]/i, swapCase));
    },
    onQuantifierEnter: (node) => put(node, node.element.raw),
  });
  return mutated.filter((text) => text !== '' && parsePattern(text, flags));
}
