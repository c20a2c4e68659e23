/** A value on its way to the database. JSON has become text by now. */
export type Bind = null | boolean | number | bigint | string | Date | Uint8Array;

export interface Statement {
  text: string;
  binds: Bind[];
}
