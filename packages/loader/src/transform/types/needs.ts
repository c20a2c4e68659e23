// Which files oxc can't compile as `tsc` would, and how much TypeScript's own compiler must read for each.

import { isBuiltin } from 'node:module';
import type { Node, Program } from 'oxc-parser';
import { library } from '../../platform/libraries.js';
import type { Imported } from '../links.js';
import type { Reference } from '../scan.js';
import type { Settings } from '../settings.js';
import type { Transpiled } from '../transpile.js';
import type { Tree } from '../tree.js';
import { isTypeOnly, type Meaning } from './declarations.js';

/**
 * The file alone; the declarations of the types in its decorator metadata; all that it imports, with the project's
 * declaration files; or every file of the project.
 */
export type Need = 'file' | 'metadata' | 'imports' | 'project';

export type MeaningOf = (specifier: string, name: string) => Meaning | undefined;

const MAY_DECLARE = /\b(?:enum|namespace|module)\s+[^\s.{;(]+\s*[/.{]|\bexport\s*=|\bimport\s+[\w$]+\s*=/;
/** `tsc` drops such a statement, and oxc keeps it. */
const TAKES_NOTHING = /\b(?:im|ex)port\s*\{\s*\}\s*from\b/;
const LITERALS = new Set(['Literal', 'UnaryExpression', 'BinaryExpression', 'ParenthesizedExpression']);

/** Can oxc work out an enum member's value, from literals and the members before it? */
function isPlain(node: Node | null, members: string[]): boolean {
  if (node === null) return true;
  if (node.type === 'Identifier') return members.includes(node.name);
  if (!LITERALS.has(node.type)) return false;
  const parts = node as { argument?: Node; expression?: Node; left?: Node; right?: Node };
  return [parts.argument, parts.expression, parts.left, parts.right].every((part) =>
    isPlain(part ?? null, members),
  );
}

function needOfDeclarations(program: Program): Need | undefined {
  const needs = new Set<Need>();
  const enums = new Set<string>();
  new (library('oxc-parser').Visitor)({
    TSEnumDeclaration({ id, body, const: isConst }) {
      const members = body.members.map((member) => ('name' in member.id ? member.id.name : ''));
      if (!body.members.every(({ initializer }) => isPlain(initializer, members))) needs.add('imports');
      if (isConst || enums.has(id.name)) needs.add('file');
      enums.add(id.name);
    },
    TSModuleDeclaration(node) {
      if (!node.declare && !isTypeOnly(node)) needs.add('file');
    },
    TSExportAssignment: () => needs.add('file'),
    TSImportEqualsDeclaration({ moduleReference }) {
      // `import A = B.C` may name a type.
      if (moduleReference.type !== 'TSExternalModuleReference') needs.add('imports');
    },
  }).visit(program);
  return needs.has('imports') ? 'imports' : [...needs][0];
}

/** The name of the property, if all that the reference does is read one. A `const enum` has no other use. */
function propertyRead({ node, parent, grandparent }: Reference): string | undefined {
  if (parent.type !== 'MemberExpression' || parent.object !== node) return undefined;
  if (grandparent && 'callee' in grandparent && grandparent.callee === parent) return undefined;
  if (grandparent?.type === 'AssignmentExpression' && grandparent.left === parent) return undefined;
  const { property, computed } = parent;
  if (!computed) return property.name;
  return property.type === 'Literal' && typeof property.value === 'string' ? property.value : undefined;
}

function needOfReferences(
  { scan, links }: Tree,
  hasProject: boolean,
  meaningOf: MeaningOf,
): Need | undefined {
  const specifierOf = ({ request }: Imported): string => links.requests[request]?.specifier as string;
  const otherUses = new Set<string>();
  const read = new Map<string, Reference>();
  const asked: [specifier: string, name: string][] = [];
  for (const reference of scan.references) {
    const { name } = reference.node;
    const imported = links.imports.get(name);
    if (!imported && !reference.global) continue;
    const property = propertyRead(reference);
    if (imported && reference.parent.type === 'ExportDefaultDeclaration') {
      if (imported.name && meaningOf(specifierOf(imported), imported.name) === 'type') return 'imports';
    } else if (imported && imported.name === undefined) {
      if (property && reference.grandparent?.type === 'MemberExpression')
        asked.push([specifierOf(imported), property]);
    } else if (property === undefined || property === 'prototype') otherUses.add(name);
    else read.set(name, reference);
  }
  for (const name of read.keys()) {
    const imported = links.imports.get(name);
    if (otherUses.has(name)) continue;
    if (imported) asked.push([specifierOf(imported), imported.name as string]);
    else if (hasProject && /^[A-Z]/.test(name) && !(name in globalThis)) return 'project';
  }
  const isInlined = ([specifier, name]: [string, string]): boolean =>
    !isBuiltin(specifier) && meaningOf(specifier, name) === 'inlined';
  return asked.some(isInlined) ? 'imports' : undefined;
}

/** What a full `tsc` build needs for a TypeScript file, if oxc's result would differ from it. */
export function needOf(
  source: string,
  tree: Tree,
  { decorated, partial }: Transpiled,
  context: { settings: Settings; hasProject: boolean; meaningOf: MeaningOf },
): Need | undefined {
  const { settings, hasProject, meaningOf } = context;
  const used = settings.isolated ? undefined : needOfReferences(tree, hasProject, meaningOf);
  if (used) return used;
  const options = { lang: settings.language, sourceType: 'module' } as const;
  const declared = MAY_DECLARE.test(source)
    ? needOfDeclarations(library('oxc-parser').parseSync('', source, options).program)
    : undefined;
  if (decorated && settings.decoratorMetadata && declared !== 'imports') return 'metadata';
  // In ES5 a class is a function: its methods are enumerable, and it can't extend `Error` or `Map` properly.
  const lowersClasses = settings.target === 'es5' && /\bclass\b/.test(tree.code) && !tree.scan.topLevelAwait;
  const differs =
    decorated || partial || tree.scan.hasDecorators || lowersClasses || TAKES_NOTHING.test(source);
  return declared ?? (differs ? 'file' : undefined);
}
