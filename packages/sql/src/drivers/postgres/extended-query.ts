import { CHUNK_BYTES, CHUNK_ROWS, type Decoder, decodeRow, weightOf } from '../../values/decode.js';
import type { DriverResult, RowSink } from '../driver.js';
import type { Wire } from './pg.js';
import type { PreparedRead } from './prepared-reads.js';

const FIRST_CHUNK_ROWS = 16;

/**
 * One statement, as a "submittable" of `pg`, which calls the `handle` methods. It always takes the extended
 * protocol, where a text can't hold a second statement and rows can be fetched in parts.
 */
export class ExtendedQuery {
  readonly result: DriverResult = { columns: [], rows: [], rowCount: 0 };
  error?: unknown;
  /** What the server says it did, such as `INSERT 0 2`. */
  tag = '';
  #wire?: Wire;
  #decoders: (Decoder | undefined)[] = [];
  #synced = false;
  #bytes = 0;

  constructor(
    readonly text: string,
    readonly values: unknown[],
    readonly types: Map<number, Decoder>,
    readonly sink?: RowSink,
    readonly prepared?: PreparedRead,
  ) {}

  submit(wire: Wire): void {
    this.#wire = wire;
    wire.stream.cork();
    const { text, values, prepared } = this;
    if (!prepared?.parsed) wire.parse({ text, name: prepared?.name });
    if (prepared) prepared.parsed = true;
    wire.bind({ values, statement: prepared?.name });
    wire.describe({ type: 'P', name: '' });
    wire.execute({ rows: this.sink ? FIRST_CHUNK_ROWS : 0 });
    if (this.sink) wire.flush();
    else this.#sync();
    wire.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: { name: string; dataTypeID: number }[] }): void {
    this.result.columns = fields.map((field) => field.name);
    this.#decoders = fields.map((field) => this.types.get(field.dataTypeID));
  }

  handleDataRow({ fields }: { fields: unknown[] }): void {
    if (this.sink) this.#bytes += weightOf(fields);
    this.result.rows.push(decodeRow(fields, this.#decoders));
  }

  async handlePortalSuspended(wire: Wire): Promise<void> {
    const { columns, rows } = this.result;
    const fitting = Math.ceil((rows.length * CHUNK_BYTES) / (this.#bytes || 1));
    this.result.rows = [];
    this.#bytes = 0;
    const more = await this.sink?.({ columns, rows });
    if (this.#synced) return;
    wire.stream.cork();
    if (more) {
      wire.execute({ rows: Math.min(rows.length * 4, fitting, CHUNK_ROWS) });
      wire.flush();
    } else {
      wire.close({ type: 'P', name: '' });
      this.#sync();
    }
    wire.stream.uncork();
  }

  handleCommandComplete({ text }: { text: string }): void {
    this.tag = text;
    this.result.rowCount = Number(text.slice(text.lastIndexOf(' '))) || this.result.rows.length;
    this.#sync();
  }

  handleEmptyQuery(): void {
    this.#sync();
  }

  handleError(error: unknown): void {
    this.error ??= error;
    this.#sync();
  }

  handleCopyInResponse(wire: Wire): void {
    wire.sendCopyFail('a pool has no input to copy from; use insert');
    // The server ignored any earlier one while it waited for data.
    this.#synced = false;
    this.#sync();
  }

  handleCopyData(): void {
    this.error ??= new Error('a pool has no output to copy to; use stream() with a select');
  }

  /** The connection listens for this itself, because `pg` doesn't pass it on after an error. */
  handleReadyForQuery(): void {}

  #sync(): void {
    if (!this.#synced) this.#wire?.sync();
    this.#synced = true;
  }
}
