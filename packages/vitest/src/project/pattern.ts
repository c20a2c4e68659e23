/** A regular expression that survives JSON. */
export interface Pattern {
  source: string;
  flags: string;
}

/** Drops the flags that would make matching depend on earlier matches. */
export function toPattern({ source, flags }: RegExp): Pattern {
  return { source, flags: flags.replace(/[gy]/g, '') };
}

export function toRegExp({ source, flags }: Pattern): RegExp {
  return new RegExp(source, flags);
}
