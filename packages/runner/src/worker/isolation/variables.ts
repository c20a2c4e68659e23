const realEnv = process.env;

/** The environment at one moment. */
export class Variables {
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

  putBack(): void {
    process.env = realEnv;
    for (const name of this.changedNames()) {
      if (this.#values.has(name)) realEnv[name] = this.#values.get(name);
      else delete realEnv[name];
    }
  }
}
