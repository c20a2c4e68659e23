/** One text document. */
export interface Store {
  /** What errors call the document: a file's path, say. */
  readonly name?: string;
  /** Gives `undefined` while nothing has been saved. */
  read(): Promise<string | undefined>;
  /** Atomic across processes. If `change` throws, the document stays as it was. */
  update(change: (current: string | undefined) => string): Promise<void>;
}
