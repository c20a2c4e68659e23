import { fstatSync, ftruncateSync, now, writeSync } from '../../platform/originals.js';
import { KEPT_BYTES, printedText, readOutput, readRange } from '../../protocol/captured-output.js';
import type { FileEnd, Job, Message, Phase, Printed, Settings } from '../../protocol/messages.js';
import type { Child, Exit } from './child-process.js';
import { JournalReader } from './journal-reader.js';
import { Phases } from './phases.js';

const POLL_MS = 100;
const STACK_WAIT_MS = 1_000;
const EXIT_WAIT_MS = 2_000;
/** After Ctrl-C: how long a worker has to notice, and then to clean up. */
const NOTICE_MS = 1_000;
const CLEAN_UP_MS = 5_000;
/** Only a process that inherited the output file can make it this large. */
const MOST_OUTPUT_BYTES = 8e6;

/** How a job ended if the worker did not end it. */
export interface WorkerExit extends Exit {
  type: 'exit';
  phases: Phase[];
  /** Printed since the last test that it reported. */
  output: string;
  /** Set if it passed a limit: what it printed when it was asked for its stack. */
  trace: string | undefined;
}

/** Gives a process one job at a time, passes on what it says, and stops it when it passes a limit. */
export class Worker {
  jobsDone = 0;
  /** From its first job until that file had loaded. */
  firstLoadMs: number | undefined;
  /** See `Job.workerId`. */
  id = 0;
  /** Names the project that it serves, once it has had a job. */
  project: string | undefined;
  /** The jobs that it will go on to by itself. */
  readonly queued: object[] = [];
  /** When it last said that its file waits, or 0. */
  #waitedAt = 0;
  readonly #journal: JournalReader;
  #settings: Settings | undefined;
  #exitListeners = false;
  #trimmedBytes = 0;
  #interruptedAt: number | undefined;
  #cleaningUp = false;
  #wake: (() => void) | undefined;

  constructor(readonly child: Child) {
    this.#journal = new JournalReader(child.journal);
    child.control?.on('data', () => this.#wake?.());
    child.exited.then(() => this.#wake?.());
  }

  /**
   * Runs a job. Those that are lined up are sent along, so that the process needn't wait while a result is dealt
   * with. Each has a ticket, by which the pool finds this worker when that job's turn comes.
   */
  async run(
    job: Job,
    linedUp: [ticket: object, job: Job][],
    settings: Settings,
    onMessage: (message: Message) => void,
  ): Promise<FileEnd | WorkerExit> {
    const { child } = this;
    const sentAhead = this.#send(job, linedUp, settings);
    const phases = new Phases();
    const started = now();
    // A job that was sent ahead may be done already.
    for (let wait = !sentAhead; ; wait = true) {
      if (wait && child.alive) await this.#poll();
      // Taken before reading, so that a stall of this process can't look like one of the worker.
      const time = now();
      for (let message = this.#journal.next(); message; message = this.#journal.next()) {
        if (message.type === 'end') return this.#finish(message);
        if (message.type === 'tests') this.firstLoadMs ??= time - started;
        if (message.type === 'waiting') this.#waitedAt = time;
        if (message.type === 'interrupted') this.#cleaningUp = true;
        phases.take(message);
        onMessage(message.type === 'output' ? this.#withTrimmed(message) : message);
      }
      if (time > (this.#interruptedAt ?? time) + (this.#cleaningUp ? CLEAN_UP_MS : NOTICE_MS)) child.kill();
      const stuck = child.alive && phases.overdueAt(time);
      if (stuck || !child.alive) return this.#handleExit(phases.current, stuck);
      this.#trimOutput();
    }
  }

  /** Whether its file leaves a core idle just now. */
  get isWaiting(): boolean {
    return now() - this.#waitedAt < 2 * POLL_MS;
  }

  /** Asks it to end its running tests and clean up. If it doesn't in time, it is killed. */
  interrupt(): void {
    this.#interruptedAt ??= now();
    this.child.interrupt();
  }

  async stop(): Promise<void> {
    const gently = this.#exitListeners || process.env.NODE_V8_COVERAGE !== undefined;
    if (gently) this.child.control?.end();
    await this.child.killAfter(gently ? EXIT_WAIT_MS : 0);
    this.child.release();
  }

  /** Gives whether the job had been sent ahead. */
  #send(job: Job, linedUp: [object, Job][], settings: Settings): boolean {
    const sentAhead = this.queued.shift() !== undefined;
    const unsent = linedUp.slice(this.queued.length);
    this.queued.push(...unsent.map(([ticket]) => ticket));
    const jobs = unsent.map(([, next]) => next);
    if (!sentAhead) jobs.unshift(settings === this.#settings ? job : { ...job, settings });
    // Waking the host costs about as much as a quick file, so only the last of a batch does it.
    const lines = jobs.map(
      (each, index) =>
        `${JSON.stringify({ ...each, workerId: this.id, notify: index === jobs.length - 1 })}\n`,
    );
    if (lines.length > 0) this.child.control?.write(lines.join(''));
    this.#settings = settings;
    this.#exitListeners = false;
    return sentAhead;
  }

  async #poll(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      timer = setTimeout(resolve, POLL_MS);
    });
    clearTimeout(timer);
  }

  #finish(end: FileEnd): FileEnd {
    this.jobsDone++;
    this.#waitedAt = 0;
    this.#exitListeners = end.exitListeners;
    return end;
  }

  /** Cuts the middle out of a huge output file while it is written, since only its ends will be read. */
  #trimOutput(): void {
    const { output, truncator } = this.child;
    const { size } = fstatSync(output);
    if (size < MOST_OUTPUT_BYTES) return;
    const tail = readRange(output, size - 2 * KEPT_BYTES, 2 * KEPT_BYTES);
    const sizeNow = fstatSync(output).size;
    // The worker has just read and emptied it.
    if (sizeNow < size) return;
    writeSync(truncator, tail, 0, tail.length, 2 * KEPT_BYTES);
    ftruncateSync(truncator, 4 * KEPT_BYTES);
    this.#trimmedBytes += sizeNow - 4 * KEPT_BYTES;
  }

  #withTrimmed<Output extends Printed>(printed: Output): Output {
    const cut = (printed.cut ?? 0) + this.#trimmedBytes;
    this.#trimmedBytes = 0;
    return { ...printed, cut };
  }

  async #handleExit(phases: Phase[], stuck: boolean): Promise<WorkerExit> {
    const { child } = this;
    if (stuck) child.askForStack();
    await child.killAfter(STACK_WAIT_MS);
    const text = printedText(this.#withTrimmed(readOutput(child.output)));
    const traceAt = stuck ? text.lastIndexOf('KEYBOARD_INTERRUPT') : -1;
    const output = traceAt < 0 ? text : text.slice(0, traceAt);
    const trace = stuck ? text.slice(output.length) : undefined;
    return { type: 'exit', ...(await child.exited), phases, output, trace };
  }
}
