import { kindOf } from '@tapstack/inlined/check-options';
import { atCaller, callSite } from '../call-site.js';
import type { Dialect } from '../dialects/dialect.js';
import { badInput, SqlError } from '../errors.js';
import { checkOptions } from '../options.js';
import type { Fragment } from '../statement/fragment.js';
import { type CancelOptions, CancelToken } from './cancel-token.js';
import { inside } from './enclosing.js';
import { render } from './render.js';
import { type Result, type Row, toResult } from './result.js';
import { RowStream } from './row-stream.js';
import type { Runner } from './runner.js';

export interface QueryOptions extends CancelOptions {
  /** The values for plain text, which has the database's own marks: `?`, or `$1` with a `postgres:` URL. */
  binds?: readonly unknown[];
}

export interface TransactionOptions extends CancelOptions {
  /** Refuses writes. On SQLite it then doesn't wait for, or hold up, a writer. */
  readOnly?: boolean;
}

/** What a pool and a transaction both do. */
export interface Queryable {
  /** The dialect's name, such as `sqlite`, `postgres` or `mysql`. */
  readonly dialect: string;
  /** Runs one statement. */
  query<Shape = Row>(statement: string | Fragment, options?: QueryOptions): Promise<Result<Shape>>;
  /** Reads rows as the loop asks for them. Leaving the loop frees the connection. */
  stream<Shape = Row>(statement: string | Fragment, options?: QueryOptions): AsyncIterableIterator<Shape>;
  /** Commits when `body` resolves and rolls back when it throws. Inside a transaction it is a savepoint. */
  transaction<Value>(
    body: (tx: Queryable) => Value | PromiseLike<Value>,
    options?: TransactionOptions,
  ): Promise<Value>;
}

const QUERY_OPTIONS = ['binds', 'signal', 'timeout'];

/** The public methods of a pool or transaction. They validate arguments, and add the caller's place to errors. */
export class Queries implements Queryable {
  readonly dialect: string;
  readonly #runner: Runner;
  readonly #dialect: Dialect;

  constructor(runner: Runner, dialect: Dialect) {
    this.dialect = dialect.name;
    this.#runner = runner;
    this.#dialect = dialect;
  }

  async query<Shape = Row>(source: string | Fragment, options: QueryOptions = {}): Promise<Result<Shape>> {
    const site = callSite(Queries.prototype.query);
    const token = new CancelToken();
    let text: string | undefined;
    try {
      checkOptions(options, QUERY_OPTIONS, 'query');
      const statement = render(source, options.binds, this.#dialect);
      text = statement.text;
      token.arm(options);
      return toResult(await this.#runner.run(statement, token));
    } catch (error) {
      throw atCaller(error, site, text);
    } finally {
      token.release();
    }
  }

  stream<Shape = Row>(source: string | Fragment, options: QueryOptions = {}): AsyncIterableIterator<Shape> {
    const site = callSite(Queries.prototype.stream);
    let text: string | undefined;
    return new RowStream({
      start: (token, reader) => {
        checkOptions(options, QUERY_OPTIONS, 'stream');
        const statement = render(source, options.binds, this.#dialect);
        text = statement.text;
        token.arm(options, false);
        return this.#runner.run(statement, token, reader);
      },
      explain: (error) => atCaller(error, site, text),
      left: () => new SqlError('SQL_CANCELLED', 'The stream was ended by its reader.'),
    });
  }

  async transaction<Value>(
    body: (tx: Queryable) => Value | PromiseLike<Value>,
    options: TransactionOptions = {},
  ): Promise<Value> {
    const site = callSite(Queries.prototype.transaction);
    const token = new CancelToken();
    let thrown: unknown;
    try {
      if (typeof body !== 'function') throw badInput(`transaction needs a function, not ${kindOf(body)}.`);
      checkOptions(options, ['readOnly', 'signal', 'timeout'], 'transaction');
      token.arm(options);
      return await this.#runner.transact(options.readOnly ? 'read' : 'write', token, async (scope) => {
        try {
          return await inside(scope, () => body(new Queries(scope, this.#dialect)));
        } catch (error) {
          thrown = error;
          throw error;
        }
      });
    } catch (error) {
      throw error === thrown ? error : atCaller(error, site);
    } finally {
      token.release();
    }
  }
}
