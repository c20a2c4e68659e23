import type { Sink } from '@tapstack/contracts';
import type { ConstructorArguments } from './signatures.js';

/** Any class, also one that is abstract or has a private constructor. */
export type AnyClass = NewableFunction & { prototype: object };

export type InstanceOf<Class> = Class extends abstract new (
  ...args: never
) => infer Instance
  ? Instance
  : Class extends { prototype: infer Instance }
    ? Instance
    : never;

export interface SinkOptions {
  /** Where the checks go. Without one, `$assert()` throws an AssertionError if any fails. */
  sink?: Sink;
}

export interface MockOptions<Class> extends SinkOptions {
  /** Fields to give the instance. The type allows other names too, for private fields; a misspelt one throws. */
  with?: Partial<InstanceOf<Class>> | (Partial<InstanceOf<Class>> & Record<string, unknown>);
  /** Runs the constructor after all, with these arguments. */
  construct?: ConstructorArguments<Class>;
}

export interface StubOptions<Shape> extends SinkOptions {
  /** Members to give the stub. */
  with?: Partial<Shape>;
}

export interface MethodOptions {
  /** Adds the method, and any missing steps of its path, where it doesn't exist. */
  add?: boolean;
  /** Lets the types accept a name that is private in TypeScript. */
  private?: boolean;
  /** Mocks the reads of a property that has no getter of its own: a field, or a member of a stub. */
  getter?: boolean;
  /** Mocks the writes to a property. */
  setter?: boolean;
  /** Names the parameters where there is no source to read. */
  parameters?: readonly string[];
}
