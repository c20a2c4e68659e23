const realEnv = process.env;

/** The environment at one moment. */
export class VariablesSnapshot {
  /** An extension may have put an object of its own in front of the real one. */
  readonly #env = process.env;
  readonly #values = new Map(Object.getOwnPropertyNames(realEnv).map((name) => [name, realEnv[name]]));

  changedNames(): string[] {
    const names = Object.getOwnPropertyNames(realEnv);
    const changed = names.filter((name) => realEnv[name] !== this.#values.get(name));
    if (changed.length === 0 && names.length === this.#values.size) return changed;
    return changed.concat([...this.#values.keys()].filter((name) => realEnv[name] === undefined));
  }

  /** Makes the variable's present state the one to go back to. */
  adopt(name: string): void {
    if (realEnv[name] === undefined) this.#values.delete(name);
    else this.#values.set(name, realEnv[name]);
  }

  /** Gives whether it could be done. */
  putBack(): boolean {
    for (const name of this.changedNames()) {
      if (this.#values.has(name)) realEnv[name] = this.#values.get(name);
      else delete realEnv[name];
    }
    const env = { value: this.#env, writable: true, enumerable: true, configurable: true };
    return Reflect.defineProperty(process, 'env', env);
  }
}
