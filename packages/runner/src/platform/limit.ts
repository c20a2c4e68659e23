import { clearTimeout, now, setTimeout } from './originals.js';

/** Node runs a timer with a longer delay at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

const startedForDebugger = /--inspect/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);

/** Once a debugger can stop the process, the time that passes says nothing about the test. */
function debuggerIsOpen(): boolean {
  return process.features.inspector && process.getBuiltinModule('node:inspector').url() !== undefined;
}

/** As `debuggerIsOpen`, without the milliseconds that loading node:inspector takes where nothing points to one. */
export function debuggerWasAskedFor(): boolean {
  const { moduleLoadList = ['NativeModule inspector'] } = process as { moduleLoadList?: string[] };
  return (startedForDebugger || moduleLoadList.includes('NativeModule inspector')) && debuggerIsOpen();
}

/** The time that a test or a hook has. A limit of 0 is none. */
export class Limit {
  readonly since = now();
  #end = 0;
  #rearm: (() => void) | undefined;

  constructor(readonly ms: number) {
    this.restore();
  }

  get passed(): boolean {
    return this.ms > 0 && now() - this.since >= this.ms && !debuggerIsOpen();
  }

  /** Gives up sooner, on work that probably can't finish any more. */
  shorten(ms: number): void {
    this.#end = Math.min(this.#end, now() + ms);
    this.#rearm?.();
  }

  /** Undoes `shorten`. */
  restore(): void {
    this.#end = this.ms > 0 ? this.since + this.ms : Number.POSITIVE_INFINITY;
  }

  /** Resolves to whether the work settled in time. If so, its rejection goes to `onError` or its value to `onValue`. */
  wait(
    work: PromiseLike<unknown>,
    onError: (thrown: unknown) => void,
    onValue?: (result: unknown) => void,
  ): Promise<boolean> {
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      let over = false;
      const finish = (inTime: boolean): void => {
        if (over) return;
        over = true;
        clearTimeout(timer);
        this.#rearm = undefined;
        resolve(inTime);
      };
      const arm = (): void => {
        clearTimeout(timer);
        timer = setTimeout(expire, Math.min(Math.max(this.#end - now(), 1), LONGEST_DELAY));
      };
      const expire = (): void => {
        if (debuggerIsOpen()) this.#end = Number.POSITIVE_INFINITY;
        if (now() < this.#end) arm();
        else finish(false);
      };
      this.#rearm = arm;
      arm();
      const settle = (hear: ((result: unknown) => void) | undefined) => (result: unknown) => {
        if (!over) hear?.(result);
        finish(true);
      };
      Promise.resolve(work).then(settle(onValue), settle(onError));
    });
  }
}
