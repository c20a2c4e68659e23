/**
 * What a constant's getter reads. `value` is a plain field where there is nothing to do but give it, and else
 * falls through to the slow way. An `if` in the getter would make each read three times slower.
 */
export class View {
  readonly #readSlowly: () => unknown;

  constructor(readSlowly: () => unknown) {
    this.#readSlowly = readSlowly;
  }

  get value(): unknown {
    return this.#readSlowly();
  }

  show(value: unknown): void {
    Object.defineProperty(this, 'value', { value, writable: true, configurable: true });
  }

  hide(): void {
    Reflect.deleteProperty(this, 'value');
  }

  /** V8 optimises each function literal for what it has seen, so slow constants get one of their own and don't slow the fast ones. */
  getter(): () => unknown {
    if (Object.hasOwn(this, 'value') && typeof this.value !== 'object') return () => this.value;
    return () => this.value;
  }
}
