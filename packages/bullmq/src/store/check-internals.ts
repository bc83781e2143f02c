/*
 * The job stores use keys, fields and tables that BullMQ does not promise to keep. If one were renamed, a worker could
 * lose checkpoints or miss a cancel without any error. So a process first takes one job through its life on a scratch
 * queue, and checks that BullMQ's own commands and the store each see what the other did.
 */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type Job, Queue } from 'bullmq';
import { messageOf, propertyOf, queueError, setupError } from '../../../core/src/internal/bullmq';
import type { QueueSettings } from '../options';
import { claimOf, type JobChange, type WriteReply } from './job-store';
import { storeOf } from './store-of';

const ID = 'check';
const LONG_LOCK_MS = 60_000;
/** Well over a lock or a stall interval of 1 ms. */
const EXPIRY_MS = 10;
/** The errors of a server that does not let this connection write. They say nothing about BullMQ. */
const MAY_NOT_WRITE = /\b(NOPERM|READONLY|OOM)\b|^(42501|25006)$/;

const checked = new Set<string>();

function expect(what: string, actual: unknown, expected: unknown): void {
  const [found, wanted] = [actual, expected].map((value) => JSON.parse(JSON.stringify(value ?? null)) as unknown);
  if (!isDeepStrictEqual(found, wanted)) throw setupError(`${what} gave ${JSON.stringify(found)}.`);
}

async function exercise(queue: Queue, isRedis: boolean): Promise<void> {
  const backend = queue.getBackend();
  const store = storeOf(backend, queue.name);
  const load = async (): Promise<Job> => (await queue.getJob(ID)) as Job;
  const take = (): Promise<Job> => backend.moveToActive(ID).then(load);
  const write = async (job: Job, change: JobChange, lock = LONG_LOCK_MS, token = ID): Promise<WriteReply | undefined> =>
    (await store.write([{ ...change, id: ID, token, claim: claimOf(job) }], lock))[0];
  const findStalled = (): Promise<string[]> => sleep(EXPIRY_MS).then(() => backend.moveStalledJobsToWait());

  await queue.add('name', {}, { jobId: ID, attempts: 2 });
  let job = await take();
  expect('A write', await write(job, { data: '{"a":1}', from: 0, records: ['b'], notes: { putBack: 1 } }), {
    putBack: 1,
  });
  expect("A write with another worker's token", await write(job, {}, LONG_LOCK_MS, 'other'), 'lost');
  expect('Adding a note', await store.addNote(ID, { committing: true }), 'added');
  const stored = await load();
  expect(
    "Reading the job's data and progress",
    [stored.data, stored.progress],
    [{ a: 1 }, { putBack: 1, committing: true }],
  );
  expect("Reading the job's log", (await queue.getJobLogs(ID)).logs, ['b']);
  // BullMQ's own lock of 1 ms has expired, so it refuses this unless the write has extended the lock.
  await job.moveToFailed(queueError('A first attempt.'), ID, false);

  job = await take();
  // Only on Redis does the store depend on how BullMQ finds and counts stalled jobs.
  if (isRedis) {
    await findStalled();
    await write(job, {}, 1);
    expect('The stall check after a write', await findStalled(), []);
    expect('The next stall check', await findStalled(), [ID]);
    job = await take();
    await sleep(EXPIRY_MS);
  }
  const [queuedAt, takenAt, ...counters] = claimOf(job);
  expect("Reading the job's times", Boolean(queuedAt && takenAt), true);
  expect("Reading the job's counters", counters, isRedis ? [3, 1, 1] : [2, 1, 0]);
  const notes = { putBack: 1, committing: false, decided: 1 };
  expect('A write after the lock expired', await write(job, { notes }), notes);
  expect('Cancelling too late', await store.addNote(ID, { cancelled: '' }), 'refused');

  await job.moveToCompleted('value', ID, false);
  expect('A write to a completed job', await write(job, {}), 'lost');
  expect('Reading a completed job', await store.read([ID]), [{ name: 'name', notes, isOver: true, returned: 'value' }]);
  const listed = [];
  for await (const ids of store.ids(['completed'], '')) listed.push(...ids);
  expect('Listing completed jobs', listed, [ID]);
}

/**
 * Rejects unless BullMQ stores jobs as the job stores expect. It runs once in a process for each server and prefix.
 * `guard` may end the wait early, by rejecting.
 */
export async function checkInternals(
  { name, base, backend, server, report }: QueueSettings,
  guard = (work: Promise<void>): Promise<void> => work,
): Promise<void> {
  const place = `${server} ${base.prefix}`;
  if (checked.has(place)) return;
  // With a worker's options, a Queue can take jobs. A real Worker would refuse some connections that a Queue accepts.
  const options = { ...base, lockDuration: 1, stalledInterval: 1, maxStalledCount: 1 };
  const queue = new Queue(`${name}-check-${randomUUID()}`, options, backend).on('error', report);
  const explain = (cause: unknown): void => {
    if ([messageOf(cause), propertyOf(cause, 'code')].some((text) => MAY_NOT_WRITE.test(String(text)))) {
      return report(queueError(`BullMQ's storage could not be checked: ${messageOf(cause)}`, { cause }));
    }
    const advice =
      'Unless the server is at fault, upgrade opera-steps or use a BullMQ that it is tested on (6.7 to 6.9).';
    throw setupError(`BullMQ does not store jobs as opera-steps expects. ${advice} ${messageOf(cause)}`, { cause });
  };
  const run = async (): Promise<void> => {
    await queue.waitUntilReady();
    await exercise(queue, !backend)
      .catch(explain)
      .finally(() => queue.obliterate({ force: true }).catch(() => undefined));
  };
  await guard(run()).finally(() => queue.getBackend().close(true));
  checked.add(place);
}
