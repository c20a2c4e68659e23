import type TypeScript from 'typescript';
import { readTextIfThere } from '../../platform/disk.js';
import type { JavaScript } from '../compiled.js';
import type { Step } from './declarations.js';
import { emit, hostOf, resolvedModule } from './emit.js';
import type { Api } from './options.js';

/** The imports that lead from the file to the declaration of a name. */
export type StepsTo = (specifier: string, name: string) => Step[];

/** The type references that can decide a member's metadata. Those among type arguments can't. */
function referencesIn(ts: Api, source: TypeScript.SourceFile): TypeScript.TypeReferenceNode[] {
  const references: TypeScript.TypeReferenceNode[] = [];
  const inType = (node: TypeScript.Node): void => {
    if (ts.isTypeReferenceNode(node)) references.push(node);
    else if (!ts.isTypeLiteralNode(node) && !ts.isFunctionTypeNode(node) && !ts.isArrayTypeNode(node)) {
      ts.forEachChild(node, inType);
    }
  };
  const isDecorated = (node: TypeScript.Node): boolean =>
    ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
  const visit = (node: TypeScript.Node): void => {
    if (ts.isClassElement(node)) {
      const { type, parameters = [] } = node as {
        type?: TypeScript.Node;
        parameters?: TypeScript.ParameterDeclaration[];
      };
      // A constructor goes with its class, and an accessor with its partner.
      if (
        ts.isConstructorDeclaration(node) ||
        ts.isAccessor(node) ||
        [node, ...parameters].some(isDecorated)
      ) {
        for (const part of [type, ...parameters.map((parameter) => parameter.type)]) if (part) inType(part);
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return references;
}

/** The imports of a file that a type's name goes back to. */
function importsOf(
  ts: Api,
  source: TypeScript.SourceFile,
  typeName: TypeScript.EntityName,
): [string, string][] {
  const [first, second = ''] = typeName.getText(source).split(/\s*\.\s*/);
  return source.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause, moduleSpecifier }): [string, string][] => {
      const specifier = (moduleSpecifier as TypeScript.StringLiteral).text;
      const bindings = importClause?.namedBindings;
      if (importClause?.name?.text === first) return [[specifier, 'default']];
      if (!bindings || ts.isNamespaceImport(bindings))
        return bindings?.name.text === first ? [[specifier, second]] : [];
      const element = bindings.elements.find(({ name }) => name.text === first);
      return element ? [[specifier, (element.propertyName ?? element.name).text]] : [];
    });
}

/** Is all known about a type that metadata depends on? What is missing from the program makes it `any`. */
function isSettled(ts: Api, type: TypeScript.Type): boolean {
  if (type.flags & ts.TypeFlags.Any) return false;
  if (type.isUnionOrIntersection()) return type.types.every((part) => isSettled(ts, part));
  return (type.getSymbol()?.declarations ?? []).every((node) => {
    // An interface may inherit a call signature, and an enum's values may come from elsewhere.
    if (ts.isInterfaceDeclaration(node))
      return node.getSourceFile().fileName.includes('/lib.') || !node.heritageClauses;
    const members = ts.isEnumDeclaration(node) ? node.members : ts.isEnumMember(node) ? [node] : [];
    return members.every(({ initializer }) => !initializer || ts.isLiteralExpression(initializer));
  });
}

/**
 * Compiles a file with decorator metadata from only the files that declare its types. A framework's whole
 * declarations take a second for each file, and these a few milliseconds.
 */
export class MetadataEmitter {
  readonly #ts: Api;
  readonly #sources = new Map<string, TypeScript.SourceFile | undefined>();

  constructor(ts: Api) {
    this.#ts = ts;
  }

  /** Nothing if those files leave a type open, so that the whole program must decide. */
  emit(
    file: string,
    text: string,
    overrides: TypeScript.CompilerOptions,
    stepsTo: StepsTo,
  ): JavaScript | undefined {
    const ts = this.#ts;
    const nameOf = (path: string): string => path.replaceAll('\\', '/');
    const source = ts.createSourceFile(nameOf(file), text, ts.ScriptTarget.ESNext, true);
    const references = referencesIn(ts, source);
    const steps = references
      .flatMap(({ typeName }) => importsOf(ts, source, typeName))
      .flatMap((pair) => stepsTo(...pair));
    const options = {
      ...overrides,
      lib: ['lib.es2015.d.ts'],
      types: [],
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    const program = ts.createProgram([source.fileName], options, {
      ...hostOf((name) => (name === source.fileName ? source : this.#read(name))),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      resolveModuleNameLiterals: (literals, from) =>
        literals.map(({ text: specifier }) => {
          const to = steps.find((step) => step.specifier === specifier && nameOf(step.from) === from)?.to;
          return { resolvedModule: to === undefined ? undefined : resolvedModule(nameOf(to)) };
        }),
    });
    const checker = program.getTypeChecker();
    const settled = references.every((node) => isSettled(ts, checker.getTypeFromTypeNode(node)));
    return settled ? emit(ts, program, source, file) : undefined;
  }

  #read(name: string): TypeScript.SourceFile | undefined {
    if (!this.#sources.has(name)) {
      const text = readTextIfThere(name);
      const format = {
        languageVersion: this.#ts.ScriptTarget.ESNext,
        jsDocParsingMode: this.#ts.JSDocParsingMode?.ParseNone,
      };
      this.#sources.set(name, text === undefined ? undefined : this.#ts.createSourceFile(name, text, format));
    }
    return this.#sources.get(name);
  }
}
