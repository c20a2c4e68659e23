// ts-jest runs without its diagnostics, which take most of its time: type errors are for `tsc` to find.
import { createRequire } from 'node:module';
import type { ProjectConfig } from '../config/options.js';
import type { TransformRequest } from './messages.js';

interface TypeScript {
  createSourceFile(
    file: string,
    text: string,
    target: number,
  ): {
    parseDiagnostics: { start: number; messageText: string }[];
    getLineAndCharacterOfPosition(position: number): { line: number; character: number };
  };
  ScriptTarget: { Latest: number };
}

export function isTsJest(path: string): boolean {
  return /[\\/]node_modules[\\/]ts-jest[\\/]/.test(path);
}

/** Without diagnostics, TypeScript would guess what broken code means, and a test of it might pass. */
export function refuseBadSyntax(
  config: ProjectConfig,
  { transformer, file, source }: TransformRequest,
  path: string,
): void {
  if (config.transform[transformer]?.[2].diagnostics === false || !/\.[cm]?tsx?$/.test(file)) return;
  const ts: TypeScript = createRequire(path)('typescript');
  const parsed = ts.createSourceFile(file, source, ts.ScriptTarget.Latest);
  const [first] = parsed.parseDiagnostics;
  if (!first) return;
  const { line, character } = parsed.getLineAndCharacterOfPosition(first.start);
  throw Object.assign(new SyntaxError(`${file}: ${first.messageText}`), {
    loc: { line: line + 1, column: character },
  });
}
