const { relative, sep } = process.getBuiltinModule('node:path');

/** A path as Vite spells it. */
export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function relativeWithSlashes(from: string, to: string): string {
  return withSlashes(relative(from, to));
}
