/** One way to call a method. */
export interface Signature<Args extends unknown[] = unknown[], Result = unknown> {
  args: Args;
  result: Result;
}

export type AnyFunction = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** Parameters that hang on a type parameter may come out as `never`, as those of a typed EventEmitter do. */
type Usable<Args extends unknown[]> = [Args] extends [never]
  ? unknown[]
  : { [Index in keyof Args]: [Args[Index]] extends [never] ? unknown : Args[Index] };

type One<Args, Result> = [Args] extends [unknown[]] ? Signature<Usable<Args>, Result> : never;

// `infer` sees only as many overloads as its pattern has, and recursion stalls on a generic overload.
type Overloads<Fn> = Fn extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
  (...args: infer A7): infer R7;
  (...args: infer A8): infer R8;
  (...args: infer A9): infer R9;
  (...args: infer A10): infer R10;
  (...args: infer A11): infer R11;
  (...args: infer A12): infer R12;
  (...args: infer A13): infer R13;
  (...args: infer A14): infer R14;
  (...args: infer A15): infer R15;
  (...args: infer A16): infer R16;
  (...args: infer A17): infer R17;
  (...args: infer A18): infer R18;
  (...args: infer A19): infer R19;
  (...args: infer A20): infer R20;
  (...args: infer A21): infer R21;
  (...args: infer A22): infer R22;
  (...args: infer A23): infer R23;
  (...args: infer A24): infer R24;
  (...args: infer A25): infer R25;
  (...args: infer A26): infer R26;
  (...args: infer A27): infer R27;
  (...args: infer A28): infer R28;
  (...args: infer A29): infer R29;
  (...args: infer A30): infer R30;
  (...args: infer A31): infer R31;
  (...args: infer A32): infer R32;
}
  ?
      | One<A1, R1>
      | One<A2, R2>
      | One<A3, R3>
      | One<A4, R4>
      | One<A5, R5>
      | One<A6, R6>
      | One<A7, R7>
      | One<A8, R8>
      | One<A9, R9>
      | One<A10, R10>
      | One<A11, R11>
      | One<A12, R12>
      | One<A13, R13>
      | One<A14, R14>
      | One<A15, R15>
      | One<A16, R16>
      | One<A17, R17>
      | One<A18, R18>
      | One<A19, R19>
      | One<A20, R20>
      | One<A21, R21>
      | One<A22, R22>
      | One<A23, R23>
      | One<A24, R24>
      | One<A25, R25>
      | One<A26, R26>
      | One<A27, R27>
      | One<A28, R28>
      | One<A29, R29>
      | One<A30, R30>
      | One<A31, R31>
      | One<A32, R32>
  : never;

type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;

/** Most functions have one signature, and are spared the long pattern. */
type Calls<Fn> = Fn extends { (...args: infer Earlier): unknown; (...args: infer Args): infer Result }
  ? [Same<Earlier, Args>, (...args: Args) => Result] extends [true, Fn]
    ? One<Args, Result>
    : Overloads<Fn>
  : never;

/** A way to call a class, with `new`. */
export interface Construction<Args extends unknown[] = unknown[], Instance = unknown>
  extends Signature<Args, Instance> {
  needsNew: true;
}

type New<Args, Instance> = Args extends unknown[] ? Construction<Args, Instance> : never;

type Constructors<Class> = Class extends {
  new (...args: infer A1): infer R1;
  new (...args: infer A2): infer R2;
  new (...args: infer A3): infer R3;
  new (...args: infer A4): infer R4;
  new (...args: infer A5): infer R5;
  new (...args: infer A6): infer R6;
  new (...args: infer A7): infer R7;
  new (...args: infer A8): infer R8;
}
  ?
      | New<A1, R1>
      | New<A2, R2>
      | New<A3, R3>
      | New<A4, R4>
      | New<A5, R5>
      | New<A6, R6>
      | New<A7, R7>
      | New<A8, R8>
  : Class extends abstract new (
        ...args: infer Args
      ) => infer Instance
    ? Construction<Args, Instance>
    : never;

type OrAny<Way> = [Way] extends [never] ? Signature : Way;

/** The union of a function's overloads, and of a class's constructors. */
export type SignaturesOf<Fn> = OrAny<Calls<Fn> | Constructors<Fn>>;

/** The arguments of any of a class's constructors. A private one has none to show. */
export type ConstructorArguments<Class> = OrAny<Constructors<Class>>['args'];
