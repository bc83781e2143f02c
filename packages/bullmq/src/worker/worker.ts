import { type Job, Worker } from 'bullmq';
import { endsWithin, settingsBehind, typeError } from '../../../core/src/internal/bullmq';
import { checkInternals } from '../store/check-internals';
import { CLOSE_TIMEOUT_MS } from '../store/queue-connection';
import { Leases } from './leases';
import { hasTransactions, warnIfNoCommitLog } from './no-log-warning';
import { queueSettingsOf, type WorkerOptions } from '../options';
import { startRelays } from './outbox-relays';
import { processJob } from './process-job';
import { registryOf } from './registry';
import { storeOf } from '../store/store-of';
import { databasesOf, type WorkerContext } from './worker-context';

/**
 * A running worker.
 *
 * @example
 * process.once('SIGTERM', () => void worker.close());
 */
export interface OperationWorker {
  /**
   * Takes no more jobs, waits for the current runs to end, and disconnects. With `handOver` it waits only for each
   * run's next checkpoint, from which another worker goes on.
   */
  close(options?: { handOver?: boolean }): Promise<void>;
}

const LOCK_DURATION = 30_000;
const PUT_BACK_FOR = 600_000;
/** BullMQ's own default of 1 would fail a run, without running its rollbacks, when its second worker dies. */
const MAX_STALLED_COUNT = 10;

/**
 * Runs queued operations in this process, and resumes those of workers that died. Resolves once it is connected.
 *
 * @example
 * const worker = await startWorker({ runner, operations: [PlaceOrder], connection, concurrency: 10 });
 */
export async function startWorker(options: WorkerOptions): Promise<OperationWorker> {
  const { runner, operations, putBackFor = PUT_BACK_FOR, ...rest } = options;
  const { connection, backend: _backend, queue, maxBytes: _maxBytes, onError, ...given } = rest;
  const queueSettings = queueSettingsOf(options);
  const { name, base, backend, maxBytes, report } = queueSettings;
  if (!runner || !settingsBehind(runner)) throw typeError('A worker needs a `runner`: an OperationRunner.');
  if (!(putBackFor >= 0)) throw typeError(`putBackFor must be milliseconds, not ${String(putBackFor)}.`);
  const registry = registryOf(operations);
  const databases = databasesOf(runner, registry);
  const readLog = async (id: string): Promise<string[]> => (await worker.getBackend().getJobLogs(id, 0, -1, true)).logs;
  const context: WorkerContext = { runner, registry, databases, maxBytes, putBackFor, report, readLog };

  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const lockDuration = given.lockDuration ?? LOCK_DURATION;
  const settings = { maxStalledCount: MAX_STALLED_COUNT, ...defined, ...base, lockDuration, autorun: false };
  const work = (job: Job, token = ''): Promise<unknown> =>
    leases.hold(job, token, (lease) => processJob(lease, context));
  const worker: Worker = new Worker(name, work, settings, backend);
  worker.on('error', report);
  worker.on('lockRenewalFailed', (ids) => leases.confirm(ids));

  let leases: Leases;
  let stopRelays: () => Promise<unknown>;
  try {
    await worker.waitUntilReady();
    leases = new Leases(storeOf(worker.getBackend(), name), lockDuration, report);
    await checkInternals(queueSettings);
    stopRelays = await startRelays(context, options);
  } catch (thrown) {
    await worker.close(true);
    throw thrown;
  }
  if (hasTransactions([...operations, ...registry.values()])) warnIfNoCommitLog(runner);
  worker.run().catch(report);

  let closing: Promise<void> | undefined;
  return {
    close(how) {
      leases.isHandingOver ||= how?.handOver === true;
      return (closing ??= close(worker, leases).finally(() => endsWithin(CLOSE_TIMEOUT_MS, stopRelays())));
    },
  };
}

/** Waits for runs however long they take, but gives up on a queue that does not answer once they have ended. */
async function close(worker: Worker, leases: Leases): Promise<void> {
  const closed = worker.close();
  for (;;) {
    const wasIdle = leases.size === 0;
    if (await endsWithin(CLOSE_TIMEOUT_MS, closed)) return;
    if (wasIdle && leases.size === 0) return worker.getBackend().close(true);
  }
}
