// The timers and handles that a file has made, so that a leak can be named.
import { clearTimeout } from '../real.js';
import type { Owner } from './ownership.js';
import { captureSite, madeByProject, type Site, userPlace } from './sites.js';

interface Handle {
  hasRef?(): boolean | undefined;
  _destroyed?: boolean;
  _repeat?: number | null;
  _idleTimeout?: number;
  pid?: number;
  getsockname?(address: { port?: number }): number;
}

interface Made {
  type: string;
  handle: Handle;
  owner: Owner | undefined;
  site: Site;
}

export interface Leak {
  what: string;
  owner: Owner | undefined;
  place: string | undefined;
}

const names: Record<string, string> = {
  Timeout: 'a timer',
  TCPSERVERWRAP: 'a listening server',
  PIPESERVERWRAP: 'a listening server',
  TCPWRAP: 'an open socket',
  PIPEWRAP: 'an open pipe',
  UDPWRAP: 'an open UDP socket',
  PROCESSWRAP: 'a child process',
  FSEVENTWRAP: 'a file watcher',
  STATWATCHER: 'a file watcher',
  WORKER: 'a worker thread',
  MESSAGEPORT: 'an open message port',
};

/** These come with a child process or a worker, and would only repeat it. */
const companions = ['PIPEWRAP', 'MESSAGEPORT'];

function describe({ type, handle }: Made): string {
  if (type === 'Timeout') {
    return handle._repeat ? `an interval of ${handle._repeat} ms` : `a timer of ${handle._idleTimeout} ms`;
  }
  if (type === 'PROCESSWRAP') return `a child process (pid ${handle.pid})`;
  const address: { port?: number } = {};
  if (type === 'TCPSERVERWRAP') handle.getsockname?.(address);
  return address.port ? `a server listening on port ${address.port}` : (names[type] ?? type);
}

const holdsNode = ({ handle }: Made): boolean => !handle._destroyed && handle.hasRef?.() === true;

export class Resources {
  /** Grows with everything but promises that is started. */
  started = 0;
  #made: Made[] = [];
  #pruneAt = 1_000;
  /** A server given a host makes its handle later, when no line of the user's is on the stack. */
  readonly #listenSites = new WeakMap<object, Site>();

  constructor() {
    process
      .getBuiltinModule('node:diagnostics_channel')
      .subscribe('tracing:net.server.listen:asyncStart', (event) => {
        this.#listenSites.set((event as { server: object }).server, captureSite(16));
      });
  }

  add(type: string, handle: object, owner: Owner | undefined): void {
    // The runner's own timers have no owner.
    if (!owner && (type === 'Timeout' || type === 'Immediate')) return;
    this.started++;
    if (!(type in names)) return;
    if (this.#made.length >= this.#pruneAt) this.#prune();
    this.#made.push({ type, handle, owner, site: captureSite(16) });
  }

  leaks(): Leak[] {
    const held = this.#made.filter(holdsNode);
    const telling = held.filter(({ type }) => !companions.includes(type));
    return (telling.length > 0 ? telling : held).map((made) => ({
      what: describe(made),
      owner: made.owner,
      place: userPlace(made.site.stack) ?? userPlace(this.#listenSite(made.handle)?.stack),
    }));
  }

  /** Ends the file's own unref'd timers, which would go on running in later files and hold its modules. */
  release(): void {
    for (const { type, handle, site } of this.#made) {
      if (type === 'Timeout' && !handle._destroyed && madeByProject(site))
        clearTimeout(handle as NodeJS.Timeout);
    }
    this.#made = [];
  }

  #listenSite(handle: object): Site | undefined {
    const key = Object.getOwnPropertySymbols(handle).find((symbol) => symbol.description === 'owner_symbol');
    return key && this.#listenSites.get(Reflect.get(handle, key));
  }

  #prune(): void {
    this.#made = this.#made.filter((made) =>
      made.type === 'Timeout' ? !made.handle._destroyed : holdsNode(made),
    );
    this.#pruneAt = Math.max(1_000, this.#made.length * 2);
  }
}
