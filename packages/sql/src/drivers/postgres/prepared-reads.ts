import { postgres } from '../../dialects/postgres.js';
import { isRead } from '../../statement/kind.js';

const USES_BEFORE_PREPARING = 20;
const MOST_COUNTED = 1000;
const MOST_PREPARED = 200;

export interface PreparedRead {
  name: string;
  /** The server has it already. */
  parsed: boolean;
}

/** The reads that one connection runs often, which the server keeps prepared so as not to parse them again. */
export class PreparedReads {
  readonly #uses = new Map<string, number>();
  readonly #prepared = new Map<string, PreparedRead>();
  // Behind a proxy, other clients may share the server's session and its names.
  readonly #prefix = `tapstack_${crypto.randomUUID()}_`;
  #issued = 0;

  /** Counts a use, and gives the statement once the text has run often enough. */
  use(text: string): PreparedRead | undefined {
    const known = this.#prepared.get(text);
    if (known || this.#issued >= MOST_PREPARED || text.length > 10_000) return known;
    if (this.#uses.size >= MOST_COUNTED) this.#uses.clear();
    const uses = (this.#uses.get(text) ?? 0) + 1;
    this.#uses.set(text, uses);
    if (uses !== USES_BEFORE_PREPARING || !isRead(text, postgres.syntax)) return undefined;
    this.#prepared.set(text, { name: `${this.#prefix}${this.#issued++}`, parsed: false });
    return this.#prepared.get(text);
  }

  forget(text: string): void {
    this.#prepared.delete(text);
    this.#uses.delete(text);
  }
}
