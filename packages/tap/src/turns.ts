type Write = (text: string) => void;

interface Turn {
  held: string;
  /** What the owner of the output wrote between this turn's start and the next one's. */
  after: string;
  done: boolean;
  next?: Turn;
}

/** One output shared by a stream and its subtests, whose lines must not mix. */
export interface Turns {
  write: Write;
  /** Reserves the present position. Whatever follows it is held until `finish()`. */
  take(): { write: Write; finish(): void };
}

export function takeTurns(write: Write): Turns {
  let first: Turn | undefined;
  let last: Turn | undefined;

  function release(): void {
    while (first?.done) {
      const text = first.after + (first.next?.held ?? '');
      first = first.next;
      if (first) first.held = '';
      else last = undefined;
      if (text) write(text);
    }
  }

  return {
    write(text) {
      if (last) last.after += text;
      else write(text);
    },
    take() {
      const turn: Turn = { held: '', after: '', done: false };
      if (last) last.next = turn;
      else first = turn;
      last = turn;
      return {
        write(text) {
          if (turn === first) write(text);
          else turn.held += text;
        },
        finish() {
          turn.done = true;
          release();
        },
      };
    },
  };
}
