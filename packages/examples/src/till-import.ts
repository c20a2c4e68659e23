import { type Outcome, SqlWorker } from '@tapstack/sql';

export type TillLine = [product: string, quantity: number];

/** Loads one till's sales in the background, and keeps a line of text for a window to show. */
export class TillImport extends SqlWorker {
  status = 'waiting';

  constructor(lines: TillLine[]) {
    super();
    this.init({
      pool: 'shop',
      work: [{ sql: 'insert into sales (product, quantity) values (?, ?)', binds: lines }],
    });
  }

  override progress(done: number, total: number): void {
    this.status = `${done} of ${total}`;
  }

  override completed({ results, errors: [error] }: Outcome): void {
    // mutation ignore next OptionalChaining: work that had no error has a result
    this.status = error ? `line ${(error.bindRow ?? 0) + 1} is wrong` : `${results[0]?.rowCount} imported`;
  }

  override cancelled(): void {
    this.status = 'cancelled';
  }
}
