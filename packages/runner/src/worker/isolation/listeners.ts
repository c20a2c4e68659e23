import { callingFile, captureSite, type Site } from '../../problems/sites.js';

type Listener = (...args: unknown[]) => unknown;
type Event = string | symbol;

const events: NodeJS.EventEmitter = process;

/** The listeners on `process`. Those of a file would hold its modules, and act in later files. */
export class Listeners {
  #added: { event: Event; listener: Listener; site: Site }[] = [];
  /** What is there for every file, such as Node's printer of warnings. */
  readonly #permanent: [Event, Listener][];
  readonly #most = events.getMaxListeners();

  constructor() {
    const onNew = (event: Event, listener: Listener): void => {
      this.#added.push({ event, listener, site: captureSite(6, onNew) });
    };
    events.on('newListener', onNew);
    this.#permanent = events
      .eventNames()
      .flatMap((event) =>
        events.listeners(event).map((listener): [Event, Listener] => [event, listener as Listener]),
      );
  }

  /** Puts them back as they were before the file. Gives those of the file's that wait for the exit. */
  release(isFresh: (file: string) => boolean): Listener[] {
    const isOn = (event: Event, listener: Listener): boolean => events.listeners(event).includes(listener);
    const own = this.#added.filter(({ event, listener, site }) => {
      const file = isOn(event, listener) ? callingFile(site) : undefined;
      return file !== undefined && isFresh(file);
    });
    for (const { event, listener } of own) events.off(event, listener);
    for (const [event, listener] of this.#permanent) if (!isOn(event, listener)) events.on(event, listener);
    if (events.getMaxListeners() !== this.#most) events.setMaxListeners(this.#most);
    this.#added = [];
    return own.filter(({ event }) => event === 'exit').map(({ listener }) => listener);
  }
}
