const pieceLength = 1 << 20;

export interface Pieces {
  write(text: string): void;
  /** Passes on what is left. */
  flush(): void;
}

/** Joins short texts into pieces of about a megabyte: few writes, and none near the longest possible string. */
export function inPieces(send: (piece: string) => void): Pieces {
  let pending = '';
  function flush(): void {
    const piece = pending;
    pending = '';
    if (piece) send(piece);
  }
  return {
    write(text) {
      pending += text;
      if (pending.length > pieceLength) flush();
    },
    flush,
  };
}
