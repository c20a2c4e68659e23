import { fstatSync, now } from '../../platform/originals.js';
import { readOutput, readRange } from '../../protocol/captured-output.js';
import type { FileEnd, Job, Message, Phase, Settings } from '../../protocol/messages.js';
import type { Child, Exit } from './child-process.js';

const POLL_MS = 100;
/** Past its limit, a child that still turns its event loop has this long to say so itself. */
const SLACK_MS = 500;
const STACK_WAIT_MS = 1_000;
const EXIT_WAIT_MS = 2_000;

/** How a job ended if the child did not end it. */
export interface Death extends Exit {
  phase: Phase | undefined;
  /** Printed since the last test that it reported. */
  output: string;
  /** Set if it passed a limit: what it printed when it was asked for its stack. */
  trace: string | undefined;
}

/** Gives a child one job at a time, passes on what it says, and stops it when it passes a limit. */
export class Worker {
  jobsDone = 0;
  /** The files that the child will go on to by itself. */
  readonly queued: string[] = [];
  #unread: Message[] = [];
  #settings: Settings | undefined;
  #journalRead = 0;
  #exitListeners = false;
  #wake: (() => void) | undefined;

  constructor(readonly child: Child) {
    child.control?.on('data', () => this.#wake?.());
    child.exited.then(() => this.#wake?.());
  }

  /** The jobs that are lined up are sent along, so that the child needn't wait while a result is dealt with. */
  async run(
    job: Job,
    linedUp: Job[],
    settings: Settings,
    onMessage: (message: Message) => void,
  ): Promise<FileEnd | Death> {
    const { child } = this;
    const started = this.queued.shift() !== undefined;
    const unsent = linedUp.slice(this.queued.length);
    this.queued.push(...unsent.map(({ file }) => file));
    if (!started) unsent.unshift(settings === this.#settings ? job : { ...job, settings });
    // Waking this process costs about as much as a quick file, so only the last of a batch does it.
    const lines = unsent.map(
      (each, index) => `${JSON.stringify({ ...each, rings: index === unsent.length - 1 })}\n`,
    );
    if (lines.length > 0) child.control?.write(lines.join(''));
    this.#settings = settings;
    this.#exitListeners = false;
    let phase: Phase | undefined;
    // The bell for a job that was sent ahead may have rung already.
    for (let wait = !started; ; wait = true) {
      if (wait && child.alive) await this.#nap();
      // Taken before reading, so that a stall of this process can't look like one of the child.
      const time = now();
      if (!this.#unread.some(({ type }) => type === 'end')) this.#unread = this.#unread.concat(this.#read());
      const messages = this.#unread;
      this.#unread = [];
      for (const [index, message] of messages.entries()) {
        if (message.type === 'phase') phase = message;
        else if (message.type === 'end') return this.#finish(message, messages.slice(index + 1));
        onMessage(message);
      }
      const stuck = child.alive && phase && phase.limit > 0 && time > phase.since + phase.limit + SLACK_MS;
      if (stuck || !child.alive) return this.#bury(phase, stuck === true);
    }
  }

  async stop(): Promise<void> {
    const gently = this.#exitListeners || process.env.NODE_V8_COVERAGE !== undefined;
    if (gently) this.child.control?.end();
    await this.child.killAfter(gently ? EXIT_WAIT_MS : 0);
    this.child.release();
  }

  async #nap(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      timer = setTimeout(resolve, POLL_MS);
    });
    clearTimeout(timer);
  }

  #finish(end: FileEnd, unread: Message[]): FileEnd {
    this.#unread = unread;
    this.jobsDone++;
    this.#exitListeners = end.exitListeners;
    return end;
  }

  async #bury(phase: Phase | undefined, stuck: boolean): Promise<Death> {
    const { child } = this;
    if (stuck) child.askForStack();
    await child.killAfter(STACK_WAIT_MS);
    const text = readOutput(child.output);
    const traceAt = stuck ? text.lastIndexOf('KEYBOARD_INTERRUPT') : -1;
    const output = traceAt < 0 ? text : text.slice(0, traceAt);
    return { ...(await child.exited), phase, output, trace: stuck ? text.slice(output.length) : undefined };
  }

  #read(): Message[] {
    const { journal } = this.child;
    const bytes = readRange(journal, this.#journalRead, fstatSync(journal).size - this.#journalRead);
    const whole = bytes.lastIndexOf(0x0a) + 1;
    this.#journalRead += whole;
    return whole === 0
      ? []
      : bytes
          .toString('utf8', 0, whole - 1)
          .split('\n')
          .flatMap(readLine);
  }
}

/** A test can write to any descriptor. What is lost that way leaves a test without a verdict, which fails it. */
function readLine(line: string): Message[] {
  try {
    const messages: unknown = JSON.parse(line);
    return Array.isArray(messages) ? messages.filter((message) => typeof message?.type === 'string') : [];
  } catch {
    return [];
  }
}
