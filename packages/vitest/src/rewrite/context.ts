import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';

export interface RewriteContext {
  file: string;
  root: string;
  /** Vitest's major version. */
  major: number;
  /** The name of the loader's function that runs a module's imports. */
  runImports: string;
  applyAlias(specifier: string): string;
  dependsOn(path: string): void;
}

/** A module that is being rewritten. */
export interface Rewriting extends RewriteContext {
  text: MagicString;
}

/** A syntax error in the shape of the loader's, so that it gets a code frame. */
export function refusal({ file, text }: Rewriting, node: Node, message: string): Error {
  const lines = text.original.slice(0, node.start).split('\n');
  const place = `${file}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
  return Object.assign(new SyntaxError(message), { name: 'LoadError', code: 'LOAD_SYNTAX', place });
}
