import type { Driver } from '@tapstack/sql';

/** The least that a driver can be. `hang` never ends by itself, and `fail` is refused, with any SQLSTATE that follows. */
export function recordingDriver() {
  const sent: string[] = [];
  const driver: Driver = {
    name: 'the recorder',
    dialect: { name: 'recorder', mark: (position) => `:${position}`, quote: (name) => `[${name}]` },
    async connect() {
      let interrupt = () => {};
      let cancels = 0;
      return {
        closed: false,
        async query(text, binds) {
          sent.push(text);
          if (text === 'fail') throw Object.assign(new Error('no good'), { code: 'X1' });
          if (text.startsWith('fail '))
            throw Object.assign(new Error('no good'), { sqlState: text.slice(5) });
          if (text === 'hang')
            await new Promise((_, reject) => (interrupt = () => reject(new Error('stopped'))));
          return { columns: ['bind'], rows: binds.map((bind) => [bind]), rowCount: binds.length };
        },
        async cancel() {
          // The first request overtakes the statement. The second stops it, and is slow to say so.
          if (++cancels === 1) return;
          interrupt();
          await new Promise(setImmediate);
          sent.push('(cancel is over)');
        },
        async close() {
          sent.push('(closed)');
        },
      };
    },
  };
  return { driver, sent };
}
