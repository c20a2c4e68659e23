/** What ran of one version of one file: pairs of a counter's index and its count, in one flat list. */
export interface Counts {
  file: string;
  hash: string;
  hits: number[];
}
