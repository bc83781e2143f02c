import { Queue } from 'bullmq';
import { queueError } from '../../../core/src/internal/bullmq';
import type { NewJob } from '../dispatcher/new-job';
import type { QueueSettings } from '../options';
import { addJobs } from './add-jobs';
import { batched } from './batched';
import { checkInternals } from './check-internals';

/** How long closing waits for a queue that may be down. A Redis client would wait for ever. */
export const CLOSE_TIMEOUT_MS = 5000;

/** The prefix of the fields in the queue's metadata that list its addresses. */
const ALIAS = 'opera-steps:address:';

/** A dispatcher's connection to the queue. It connects on first use. */
export class QueueConnection {
  /** Resolves to the reason if the queue refuses the job. Jobs that are added together are sent together. */
  readonly add: (job: NewJob) => Promise<Error | undefined> = batched(async (jobs: NewJob[]) =>
    addJobs(await this.queue(), jobs),
  );
  /** Identifies the queue in the commit log's outbox. Its name is not enough, since two servers may share one. */
  readonly address: string;
  readonly #settings: QueueSettings;
  /** Each rejects one pending call. BullMQ may leave commands unanswered once the connection is closed. */
  readonly #interrupts = new Set<(error: Error) => void>();
  readonly #aliases: Set<string>;
  #isReadingAliases = false;
  #queue: Queue | undefined;
  #ready: Promise<void> | undefined;
  #isClosed = false;

  constructor(settings: QueueSettings) {
    const { server, base, name } = (this.#settings = settings);
    // Earlier releases addressed their outbox rows by this name alone.
    const bareName = `${base.prefix ?? 'bull'}:${name}`;
    this.address = `${server} ${bareName}`;
    this.#aliases = new Set([this.address, bareName]);
  }

  /**
   * The queue's addresses, since other processes may reach its server under other names. It answers from memory and
   * reads the queue in the background, so that an outage blocks no caller.
   */
  aliases(): string[] {
    if (!this.#isReadingAliases)
      void Promise.allSettled([this.#readAliases()]).then(() => (this.#isReadingAliases = false));
    return [...this.#aliases];
  }

  async queue(): Promise<Queue> {
    const { name, base, backend, report } = this.#settings;
    if (this.#isClosed) throw closedError();
    if (!this.#queue) {
      this.#queue = new Queue(name, base, backend);
      this.#queue.on('error', report);
      this.#ready = this.#prepare(this.#queue);
    }
    const queue = this.#queue;
    try {
      await this.#ready;
      return queue;
    } catch (thrown) {
      // BullMQ does not retry a first connection that failed, so the next call makes a new Queue.
      if (this.#queue === queue) this.#queue = undefined;
      await queue.getBackend().close(true).catch(report);
      throw thrown;
    }
  }

  untilClosed<Value>(work: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) reject(closedError());
      this.#interrupts.add(reject);
      void work.then(resolve, reject).finally(() => this.#interrupts.delete(reject));
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const interrupt of this.#interrupts) interrupt(closedError());
    // The close is forced, because a graceful one waits for the server, which may be down.
    await this.#queue?.getBackend().close(true);
  }

  /** Checks BullMQ, and records in the queue that this process's address leads to it. */
  async #prepare(queue: Queue): Promise<void> {
    await this.untilClosed(queue.waitUntilReady());
    await checkInternals(this.#settings, (work) => this.untilClosed(work));
    // A failure is ignored: a connection that may not write cannot start runs either, so no outbox row will have its
    // address.
    const recording = queue.getBackend().setQueueMeta({ [ALIAS + this.address]: 1 });
    await this.untilClosed(recording.catch(() => 0));
  }

  async #readAliases(): Promise<void> {
    this.#isReadingAliases = true;
    const fields = Object.keys(await (await this.queue()).getBackend().getQueueMeta());
    for (const field of fields) if (field.startsWith(ALIAS)) this.#aliases.add(field.slice(ALIAS.length));
  }
}

export function closedError(): Error {
  return queueError('The dispatcher is closed. Runs that are on the queue go on.');
}
