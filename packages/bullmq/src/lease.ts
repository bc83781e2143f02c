import { type IQueueBackend, type Job, PostgresQueueBackend, RedisQueueBackend } from 'bullmq';
import { propertyOf } from '../../core/src/internal/bullmq';
import type { JobData } from './job-data';

const COMMAND = 'operaStepsUpdateData';
const LUA = `
if redis.call('GET', KEYS[2]) ~= ARGV[1] then return 0 end
redis.call('HSET', KEYS[1], 'data', ARGV[2])
return 1`;
const SQL = `UPDATE job SET data = $4 WHERE queue = $1 AND id = $2 AND lock_token = $3 RETURNING id`;

const DEADLOCK_ATTEMPTS = 5;

const taught = new WeakSet<object>();

/**
 * `job.updateData` takes no token, so a worker that froze between checking its lock and writing would overwrite its
 * successor's progress. This does both in one command. It resolves to whether it wrote.
 */
async function writeIfLocked(backend: IQueueBackend, job: Job, token: string, json: string): Promise<boolean> {
  if (backend instanceof PostgresQueueBackend) {
    const { rows } = await backend.connection.pool.query(SQL, [job.queueName, job.id, token, json]);
    return rows.length > 0;
  }
  if (!(backend instanceof RedisQueueBackend)) return false;
  const client = await backend.client;
  if (!taught.has(client)) client.defineCommand(COMMAND, { numberOfKeys: 2, lua: LUA });
  taught.add(client);
  const key = backend.toKey(job.id as string);
  return Number(await client.runCommand(COMMAND, [key, `${key}:lock`, token, json])) === 1;
}

/**
 * BullMQ's stall check and its lock renewal update many rows in no fixed order, and can deadlock on PostgreSQL. A
 * statement that only waits in line for one of those rows may be the one that the server gives up.
 */
async function despiteDeadlocks<T>(statement: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await statement();
    } catch (thrown) {
      if (attempt === DEADLOCK_ATTEMPTS || propertyOf(thrown, 'code') !== '40P01') throw thrown;
    }
  }
}

export interface LeaseTerms {
  readonly backend: IQueueBackend;
  readonly lockDuration: number;
  report(error: unknown): void;
}

/** A worker's right to one job, for as long as BullMQ's lock is its own and the queue answers. */
export class Lease {
  readonly job: Job;
  readonly #token: string;
  readonly #terms: LeaseTerms;
  readonly #controller = new AbortController();
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(job: Job, token: string, terms: LeaseTerms) {
    this.job = job;
    this.#token = token;
    this.#terms = terms;
  }

  /** Fires when the lease is lost. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get lost(): boolean {
    return this.signal.aborted;
  }

  /** Extends the lock, or loses the lease. Never rejects. */
  async confirm(): Promise<void> {
    try {
      const extended = await despiteDeadlocks(() => this.job.extendLock(this.#token, this.#terms.lockDuration));
      if (!Number(extended)) this.#lose('This worker no longer holds the job, so it has stopped.');
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  /** Replaces the job's data, after the writes before it, or loses the lease. Never rejects. */
  write(data: JobData): Promise<void> {
    return (this.#lastWrite = this.#lastWrite.then(() => this.#write(data)));
  }

  async #write(data: JobData): Promise<void> {
    if (this.lost) return;
    const json = JSON.stringify(data);
    const write = (): Promise<boolean> => writeIfLocked(this.#terms.backend, this.job, this.#token, json);
    const written = await despiteDeadlocks(write).catch(() => false);
    await this.confirm();
    // The lock is ours, so the fault has passed, or this backend keeps its jobs in some other way.
    if (!written && !this.lost) await this.job.updateData(data).catch((thrown: unknown) => this.#fail(thrown));
  }

  #fail(cause: unknown): void {
    this.#terms.report(cause);
    this.#lose('This worker cannot reach the queue, so it has stopped. The job will be resumed.', { cause });
  }

  #lose(message: string, options?: ErrorOptions): void {
    this.#controller.abort(new Error(message, options));
  }
}
