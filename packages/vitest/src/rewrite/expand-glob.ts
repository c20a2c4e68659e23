import { dirname, isAbsolute, resolve } from 'node:path';
import type { CallExpression, Node } from 'oxc-parser';
import { escapePath } from 'tinyglobby';
import { glob } from '../project/glob.js';
import { relativeWithSlashes, withSlashes } from '../project/paths.js';
import { type Rewriting, refusal } from './context.js';

interface GlobOptions {
  eager?: boolean;
  import?: string;
  query?: string | Record<string, string>;
  as?: string;
  base?: string;
  exhaustive?: boolean;
}

export function isGlobCall({ callee }: CallExpression): boolean {
  if (callee.type !== 'MemberExpression' || callee.computed || callee.property.name !== 'glob') return false;
  return callee.object.type === 'MetaProperty' && callee.object.meta.name === 'import';
}

function literal(module: Rewriting, node: Node): unknown {
  if (node.type === 'Literal') return node.value;
  if (node.type === 'TSAsExpression') return literal(module, node.expression);
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
  if (node.type === 'ArrayExpression')
    return node.elements.flatMap((item) => (item ? [literal(module, item)] : []));
  if (node.type === 'ObjectExpression')
    return Object.fromEntries(node.properties.map((entry) => literal(module, entry) as [string, unknown]));
  if (node.type === 'Property' && !node.computed)
    return [
      node.key.type === 'Identifier' ? node.key.name : literal(module, node.key),
      literal(module, node.value),
    ];
  throw refusal(module, node, 'import.meta.glob takes only literals.');
}

function queryOf({ query, as }: GlobOptions): string {
  const text = as ?? (typeof query === 'object' ? String(new URLSearchParams(query)) : query);
  return !text || text.startsWith('?') ? (text ?? '') : `?${text}`;
}

function filesOf(
  module: Rewriting,
  call: CallExpression,
  patterns: string[],
  from: string,
  all: boolean,
): string[] {
  const { root, file } = module;
  const under = (folder: string, pattern: string): string => `${escapePath(withSlashes(folder))}/${pattern}`;
  function anchored(given: string): string {
    if (given.startsWith('!')) return given.startsWith('!**') ? given : `!${anchored(given.slice(1))}`;
    if (/^\.\.?\//.test(given)) {
      const [, up = '', rest = ''] = /^((?:\.\.?\/)+)(.*)$/s.exec(given) ?? [];
      return under(resolve(from, up), rest);
    }
    const pattern = withSlashes(module.applyAlias(given));
    if (pattern !== given && isAbsolute(pattern) && pattern.startsWith(withSlashes(dirname(root))))
      return pattern;
    if (/^(?:\/|\*\*)/.test(pattern)) return under(root, pattern.replace(/^\//, ''));
    throw refusal(module, call, `The glob "${given}" has to start with "/", "./" or an alias.`);
  }
  const options = { cwd: root, dot: all, ignore: all ? [] : ['**/node_modules/**'] };
  return glob(patterns.map(anchored), options, module.dependsOn).filter((path) => path !== withSlashes(file));
}

/** Replaces `import.meta.glob(…)` by the object that Vite would write. */
export function expandGlob(module: Rewriting, call: CallExpression): void {
  const { root, file, text } = module;
  const [given, options = {}] = call.arguments.map((node) => literal(module, node)) as [
    string | string[],
    GlobOptions?,
  ];
  const patterns = [given].flat();
  const { base, eager, as } = options;
  const from = base?.startsWith('/') ? resolve(root, `.${base}`) : resolve(dirname(file), base ?? '.');
  const isRelative = base !== undefined || patterns.every((pattern) => /^[.!]/.test(pattern));
  const name = as === 'raw' || as === 'url' ? 'default' : options.import === '*' ? undefined : options.import;
  const dotted = (path: string): string => (path.startsWith('../') ? path : `./${path}`);

  const entries = filesOf(module, call, patterns, from, options.exhaustive === true).map((path, index) => {
    const fromRoot = relativeWithSlashes(root, path);
    const key = isRelative
      ? dotted(relativeWithSlashes(from, path))
      : fromRoot.startsWith('../')
        ? fromRoot
        : `/${fromRoot}`;
    const specifier = JSON.stringify(dotted(relativeWithSlashes(dirname(file), path)) + queryOf(options));
    const member = name === undefined ? '' : `[${JSON.stringify(name)}]`;
    const variable = `__glob_${call.start}_${index}__`;
    if (eager) text.append(`\nimport * as ${variable} from ${specifier};`);
    const value = eager ? variable + member : `() => import(${specifier}).then((module) => module${member})`;
    return `${JSON.stringify(key)}: ${value}`;
  });
  text.update(call.start, call.end, `Object.assign({ ${entries.join(', ')} })`);
}
