/** Stryker's names, which its comments and the report schema's viewers use. */
export const MUTANT_KINDS = [
  'ArithmeticOperator',
  'ArrayDeclaration',
  'ArrowFunction',
  'AssignmentOperator',
  'BlockStatement',
  'BooleanLiteral',
  'CallExpression',
  'ConditionalExpression',
  'EqualityOperator',
  'LogicalOperator',
  'MethodExpression',
  'ObjectLiteral',
  'OptionalChaining',
  'Regex',
  'StringLiteral',
  'UnaryOperator',
  'UpdateOperator',
] as const;
export type MutantKind = (typeof MUTANT_KINDS)[number];

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Putting `replacement` between the offsets `start` and `end` of the source gives the mutated program. */
export interface Edit {
  kind: MutantKind;
  start: number;
  end: number;
  replacement: string;
}

/** One small fault. Its number is its position in the list of its file's mutants. */
export interface Mutant extends Edit {
  location: { start: Position; end: Position };
  /** The counter that goes up when its code runs. Mutants of one expression share one. */
  site: number;
  /** It is outside every function, so it runs once however many tests use the module. */
  topLevel: boolean;
  /** The reason in the comment that switches it off. */
  ignored?: string | undefined;
}
