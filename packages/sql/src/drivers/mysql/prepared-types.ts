import type { Bind } from '../../statement/statement.js';
import { wireType } from './values.js';

const MOST_KEPT = 1000;

/**
 * The types that each prepared statement's binds had. MySQL keeps a parameter's type and converts later values
 * to it: after the integer 1, the text '007' would be stored as '7'.
 */
export class PreparedTypes {
  readonly #known = new Map<string, string[]>();

  /** Notes these binds, and tells whether the statement as it is prepared can take them. A null fits any type. */
  fit(text: string, binds: Bind[]): boolean {
    const types: string[] = binds.map(wireType);
    const known = this.#known.get(text);
    const fits =
      known?.length === types.length &&
      types.every((type, at) => type === known[at] || type === 'null' || known[at] === 'null');
    if (this.#known.size >= MOST_KEPT) this.#known.clear();
    this.#known.set(
      text,
      fits ? types.map((type, at) => (type === 'null' ? (known[at] as string) : type)) : types,
    );
    return fits;
  }

  forget(text: string): void {
    this.#known.delete(text);
  }
}
