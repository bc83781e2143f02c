import { type Job, Worker } from 'bullmq';
import { settingsBehind } from '../../core/src/internal/bullmq';
import { Lease } from './lease';
import { queueSettingsOf, type WorkerOptions } from './options';
import { CLOSING_PATIENCE, endsWithin } from './patience';
import { processJob } from './process-job';
import { registryOf } from './registry';

/**
 * A running worker.
 *
 * @example
 * process.once('SIGTERM', () => void worker.close());
 */
export interface OperationWorker {
  /** Takes no more jobs, waits for the runs in hand to end, and disconnects. */
  close(): Promise<void>;
}

const LOCK_DURATION = 30_000;
/** BullMQ's own default of 1 would give up a run, with its rollbacks unpaid, at its second deploy or crash. */
const MAX_STALLED_COUNT = 10;

/**
 * Runs queued operations in this process, and resumes those of workers that died. Resolves once it is connected.
 *
 * @example
 * const worker = await startWorker({ runner, operations: [PlaceOrder], connection, concurrency: 10 });
 */
export async function startWorker(options: WorkerOptions): Promise<OperationWorker> {
  const { runner, operations, connection, backend: _backend, queue, maxBytes: _maxBytes, onError, ...given } = options;
  const { name, base, backend, maxBytes, report } = queueSettingsOf(options);
  if (!runner || !settingsBehind(runner)) throw new TypeError('A worker needs a `runner`: an OperationRunner.');
  const workplace = { runner, registry: registryOf(operations), maxBytes, report };
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const lockDuration = given.lockDuration ?? LOCK_DURATION;
  const leases = new Set<Lease>();

  const work = async (job: Job, token = ''): Promise<unknown> => {
    const lease = new Lease(job, token, { backend: worker.getBackend(), lockDuration, report });
    leases.add(lease);
    return processJob(lease, workplace).finally(() => leases.delete(lease));
  };
  const settings = { maxStalledCount: MAX_STALLED_COUNT, ...defined, ...base, lockDuration, autorun: false };
  const worker: Worker = new Worker(name, work, settings, backend);
  worker.on('error', report);
  // Stops a long step or an open transaction now, and not only at the next checkpoint.
  worker.on('lockRenewalFailed', (ids) => {
    for (const lease of leases) if (ids.includes(lease.job.id as string)) void lease.confirm();
  });

  try {
    await worker.waitUntilReady();
  } catch (thrown) {
    await worker.close(true);
    throw thrown;
  }
  worker.run().catch(report);
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= close(worker, leases)) };
}

async function close(worker: Worker, leases: ReadonlySet<Lease>): Promise<void> {
  const closed = worker.close();
  for (;;) {
    const wasIdle = leases.size === 0;
    if (await endsWithin(CLOSING_PATIENCE, closed)) return;
    if (wasIdle && leases.size === 0) return worker.getBackend().close(true);
  }
}
