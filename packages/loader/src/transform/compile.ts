import { placeAt } from '../errors.js';
import { originalPosition } from '../stack/source-map.js';
import type { Compiled } from './compiled.js';
import type { Settings } from './settings.js';
import { offsetOf, parses, syntaxError } from './syntax.js';
import { rewriteImports, toFunction } from './to-function.js';
import { type Transpiled, transpile, transpileWithSwc } from './transpile.js';

/** Changes a source before it is compiled, as coverage does. */
export type Instrument = (file: string, source: string, settings: Settings) => Transpiled | undefined;

const MAY_DECORATE = /(?:^|[\s(,])@[\w$(]|\baccessor /;

function finish(file: string, { code, map }: Transpiled, settings: Settings, earlier: string[]): Compiled {
  let rewritten = rewriteImports(code, true);
  const { error } = rewritten;
  if (error) {
    if (!settings.module) rewritten = rewriteImports(code, false);
    if (rewritten.error || /__vite_ssr_(?:import_0|exports)__/.test(rewritten.body)) {
      const [line = 0, column = 0] = placeAt('', code, offsetOf(error, code)).slice(1).split(':').map(Number);
      const at = originalPosition([map, ...earlier], line, column);
      throw syntaxError(file, error.message, at && `${file}:${at.line}:${at.column}`);
    }
  }
  const [last, ...rest] = [...rewritten.maps, map, ...earlier];
  // The function's head takes the first line.
  return { ...toFunction(code, rewritten.body, settings), maps: [`;${last}`, ...rest] };
}

/** Turns a source into a function expression. This alone loads a transpiler. */
export function compile(file: string, source: string, settings: Settings, instrument?: Instrument): Compiled {
  if (file.endsWith('.d.ts')) return finish(file, { code: '', map: '' }, settings, []);
  const instrumented = instrument?.(file, source, settings);
  const input = instrumented?.code ?? source;
  const earlier = instrumented ? [instrumented.map] : [];
  try {
    const transpiled = transpile(file, input, settings);
    if (!transpiled.partial) {
      const compiled = finish(file, transpiled, settings, earlier);
      if (!MAY_DECORATE.test(transpiled.code) || parses(compiled.code)) return compiled;
    }
    return finish(file, transpileWithSwc(file, input, settings), settings, earlier);
  } catch (error) {
    // The mistake's column is right only in the source as it was written.
    if (instrumented) compile(file, source, settings);
    throw error;
  }
}
