/** Resolves once the text has left the process, also through a slow pipe. */
export function print(text: string, stream: NodeJS.WriteStream = process.stdout): Promise<void> {
  return new Promise((resolve) => {
    // A reader such as `head` may have gone.
    const ignore = (): void => {};
    stream.on('error', ignore).write(text, (error) => {
      if (!error) stream.off('error', ignore);
      resolve();
    });
  });
}

export const complain = (text: string): Promise<void> => print(`tapstack: ${text}\n`, process.stderr);

/** Spells out control characters, so that a name can't drive the terminal. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => JSON.stringify(character).slice(1, -1));
}
