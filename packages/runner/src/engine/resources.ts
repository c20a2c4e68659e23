// The timers and handles that a file has made, so that a leak can be named.
import { isDependency } from '@tapstack/inlined/stack-frames';
import { clearTimeout, kill } from '../platform/originals.js';
import { callingFile, captureSite, packagesIn, type Site, userPlace } from '../problems/sites.js';
import type { Owner } from './ownership.js';

/** Work that ends within this time of its file is no leak. */
export const GRACE_MS = 1_000;

export const activeResources: () => string[] = process.getActiveResourcesInfo.bind(process);

interface Handle {
  hasRef?(): boolean | undefined;
  ref?(): void;
  unref?(): void;
  close?(): void;
  _destroyed?: boolean;
  _repeat?: number | null;
  _idleTimeout?: number;
  pid?: number;
  getsockname?(address: { port?: number }): number;
  getpeername?(address: { port?: number }): number;
}

interface Made {
  type: string;
  handle: Handle;
  owner: Owner | undefined;
  site: Site;
}

export interface Leak {
  readonly what: string;
  owner: Owner | undefined;
  readonly place: string | undefined;
  /** The packages through which it was made, innermost first. */
  readonly packages: string[];
  /** Those of them that the user's code called, and not those that called it. */
  readonly makers: string[];
  /** A timer's delay. An interval's is infinite. */
  timerMs?: number | undefined;
  /** A timer that may well be over within the grace. */
  brief?: boolean;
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
  if (type === 'TCPWRAP') handle.getpeername?.(address);
  else if (type === 'TCPSERVERWRAP' || type === 'UDPWRAP') handle.getsockname?.(address);
  if (!address.port) return names[type] ?? type;
  if (type === 'TCPSERVERWRAP') return `a server listening on port ${address.port}`;
  return `${names[type]} ${type === 'TCPWRAP' ? 'to' : 'on'} port ${address.port}`;
}

const holdsNode = ({ handle }: Made): boolean => !handle._destroyed && handle.hasRef?.() === true;

/** Only a handle that is still open takes a ref. */
function isOpen(made: Made): boolean {
  if (made.type === 'Timeout') return !made.handle._destroyed;
  if (holdsNode(made)) return true;
  made.handle.ref?.();
  const open = holdsNode(made);
  made.handle.unref?.();
  return open;
}

const isService = (made: Made): boolean => !['Timeout', 'TCPWRAP', ...companions].includes(made.type);

/** A dependency's own workers and processes are part of it and may stay, but not one for each file. */
const MOST_SERVICES = 8;

/** A detached child leads a group of its own, which would outlive ours. */
function endGroup(pid: number): void {
  try {
    kill(-pid, 'SIGKILL');
  } catch {
    // It is in our group, and goes with it.
  }
}

/** Formatting a stack is slow, so it is done only for a leak that is reported. */
class OpenResource implements Leak {
  readonly owner: Owner | undefined;
  readonly timerMs: number | undefined;
  readonly brief: boolean;

  constructor(
    private readonly made: Made,
    private readonly listenSite: Site | undefined,
  ) {
    const { _repeat, _idleTimeout } = made.handle;
    this.owner = made.owner;
    if (made.type === 'Timeout') this.timerMs = _repeat ? Number.POSITIVE_INFINITY : _idleTimeout;
    this.brief = Number(this.timerMs) <= GRACE_MS;
  }

  get what(): string {
    return describe(this.made);
  }

  get place(): string | undefined {
    return userPlace(this.made.site.stack) ?? userPlace(this.listenSite?.stack);
  }

  get packages(): string[] {
    return packagesIn((this.listenSite ?? this.made.site).stack);
  }

  get makers(): string[] {
    const { stack = '' } = this.listenSite ?? this.made.site;
    const lines = stack.split('\n');
    const users = lines.findIndex((line) => userPlace(line) !== undefined);
    return packagesIn(users < 0 ? stack : lines.slice(0, users).join('\n'));
  }
}

export class Resources {
  /** Grows with everything but promises that is started. */
  started = 0;
  /** Whether this file's code runs again for each test file, so that its timers end with the test file. */
  isFresh = (file: string): boolean => !isDependency(file);
  #made: Made[] = [];
  #services: Made[] = [];
  #untracked = false;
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
    if (this.#untracked) return;
    // The runner's own timers have no owner.
    if (!owner && (type === 'Timeout' || type === 'Immediate')) return;
    this.started++;
    if (!(type in names)) return;
    if (this.#made.length >= this.#pruneAt) this.#prune();
    this.#made.push({ type, handle, owner, site: captureSite(16) });
  }

  /** What the step starts belongs to no file. */
  untracked<Result>(step: () => Result): Result {
    const was = this.#untracked;
    this.#untracked = true;
    try {
      return step();
    } finally {
      this.#untracked = was;
    }
  }

  leaks(): Leak[] {
    const held = this.#made.filter(holdsNode);
    const telling = held.filter(({ type }) => !companions.includes(type));
    return (telling.length > 0 ? telling : held).map(
      (made) => new OpenResource(made, made.type === 'Timeout' ? undefined : this.#listenSite(made.handle)),
    );
  }

  /**
   * Ends the file's timers and channels, which would go on running in later files and hold its modules.
   * Gives whether nothing else of it is left.
   */
  release(): boolean {
    const all = this.#made.splice(0);
    // A worker thread may stay, and needs its ports.
    const hasWorker = all.some(({ type }) => type === 'WORKER');
    for (const made of all) {
      const { type, handle, site } = made;
      if (type === 'MESSAGEPORT' && !hasWorker && this.#isFiles(site)) handle.close?.();
      if (type === 'Timeout' && isOpen(made) && this.#isFiles(site)) clearTimeout(handle as NodeJS.Timeout);
      if (type === 'PROCESSWRAP' && handle.pid && holdsNode(made)) endGroup(handle.pid);
    }
    this.#services = [...this.#services, ...all.filter(isService)].filter(isOpen);
    const mayStay = ({ type, site }: Made): boolean =>
      !type.endsWith('SERVERWRAP') && isDependency(callingFile(site) ?? '');
    return this.#services.length <= MOST_SERVICES && this.#services.every(mayStay);
  }

  #isFiles(site: Site): boolean {
    const file = callingFile(site);
    return file !== undefined && this.isFresh(file);
  }

  #listenSite(handle: object): Site | undefined {
    const key = Object.getOwnPropertySymbols(handle).find((symbol) => symbol.description === 'owner_symbol');
    return key && this.#listenSites.get(Reflect.get(handle, key));
  }

  #prune(): void {
    this.#made = this.#made.filter(isOpen);
    this.#pruneAt = Math.max(1_000, this.#made.length * 2);
  }
}
