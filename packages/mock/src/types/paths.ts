// A path is checked step by step as it is written. Listing all the paths of a class would not end in time.

type Names<Holder> = keyof Holder & string;

/** `Path` itself if it leads to a member, else the paths that differ from it at the first wrong step. */
export type Completions<Holder, Path extends string> = Path extends keyof Holder
  ? Path
  : Path extends `${infer Step}.${infer Rest}`
    ? Step extends keyof Holder
      ? `${Step}.${Completions<NonNullable<Holder[Step]>, Rest>}`
      : Names<Holder>
    : Names<Holder>;

export type CheckedPath<Holder, Path> = Path extends string
  ? Path extends Completions<Holder, Path>
    ? Path
    : Completions<Holder, Path>
  : Path & keyof Holder;

/** The type of the member that a path leads to. */
export type MemberAt<Holder, Path> = Path extends keyof Holder
  ? Holder[Path]
  : Path extends `${infer Step}.${infer Rest}`
    ? Step extends keyof Holder
      ? MemberAt<NonNullable<Holder[Step]>, Rest>
      : unknown
    : unknown;
