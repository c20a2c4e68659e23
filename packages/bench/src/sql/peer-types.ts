export type Libsql = new (file: string) => { prepare(text: string): { all(binds: unknown[]): unknown[] } };

export type Piscina = new (
  options: object,
) => { run(task: unknown): Promise<unknown[]>; destroy(): Promise<void> };

export type PgPool = new (
  options: object,
) => {
  query(query: { name?: string; text: string; values: unknown[] }): Promise<{ rows: unknown[] }>;
  end(): Promise<void>;
};
