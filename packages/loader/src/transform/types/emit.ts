import type TypeScript from 'typescript';
import { placeAt } from '../../platform/errors.js';
import type { JavaScript } from '../compiled.js';
import type { Settings } from '../settings.js';
import { syntaxError } from '../syntax.js';
import type { Api } from './options.js';

/** Has a program emit one of its files. Type errors are left to `tsc`. */
export function emit(
  ts: Api,
  program: TypeScript.Program,
  source: TypeScript.SourceFile,
  file: string,
): JavaScript {
  const [error] = source.fileName.endsWith('.jsx') ? [] : program.getSyntacticDiagnostics(source);
  if (error) {
    const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    throw syntaxError(file, message, placeAt(file, source.text, error.start));
  }
  const result = { code: '', maps: [''] };
  program.emit(source, (name, text) => {
    if (name.endsWith('.map')) result.maps = [JSON.parse(text).mappings];
    else result.code = text.replace(/\/\/# sourceMappingURL=.*\s*$/, '');
  });
  return result;
}

/** A host that finds no file by itself. */
export function hostOf(
  getSourceFile: (name: string) => TypeScript.SourceFile | undefined,
): TypeScript.CompilerHost {
  return {
    getSourceFile,
    fileExists: () => false,
    readFile: () => undefined,
    writeFile() {},
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
}

/** What a host answers for an import that leads to this file. */
export function resolvedModule(file: string): TypeScript.ResolvedModuleFull {
  return { resolvedFileName: file, extension: /(?:\.d)?\.\w+$/.exec(file)?.[0] ?? '.ts' };
}

/** Compiles a file with TypeScript, without reading any other. */
export function emitAlone(
  ts: Api,
  file: string,
  text: string,
  { language }: Settings,
  options: TypeScript.CompilerOptions,
): JavaScript {
  const name = `/module.${language === 'js' ? 'jsx' : language}`;
  const source = ts.createSourceFile(name, text, ts.ScriptTarget.ESNext);
  const host = hostOf((path) => (path === name ? source : undefined));
  const program = ts.createProgram(
    [name],
    { ...options, allowJs: true, noResolve: true, noLib: true, types: [] },
    host,
  );
  return emit(ts, program, source, file);
}
