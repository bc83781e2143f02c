import type { Job, Queue } from 'bullmq';
import { propertyOf, usageError } from '../../../core/src/internal/bullmq';
import type { NewJob } from '../dispatcher/new-job';
import { storeOf } from './store-of';

/** Resolves to the reason if the queue will never take the job. Rejects if it is worth trying again. */
type Outcome = Promise<Error | undefined>;

/**
 * BullMQ removes jobs that are past their `age` only when another job ends, so on a quiet queue one could keep its id
 * for ever. This removes them as BullMQ would, and resolves to true if the old job with this id is gone, so that the
 * new one can be added.
 */
async function removeIfExpired(queue: Queue, { opts: { jobId }, data }: NewJob): Promise<boolean> {
  const old: Job | undefined = await queue.getJob(jobId);
  if (!old) return true;
  // The outbox or a resumed worker has sent the same start again, and that must not run twice.
  if (propertyOf(old.data, 'runId') === data.runId) return false;
  const state = await old.getState();
  if (state !== 'completed' && state !== 'failed') return false;
  const age = propertyOf(state === 'completed' ? old.opts.removeOnComplete : old.opts.removeOnFail, 'age');
  if (typeof age !== 'number' || Date.now() - (old.finishedOn ?? Infinity) < age * 1000) return false;
  // Removing it by id could remove a new job that another process has just added under that id.
  await queue.clean(Math.floor(age * 1000), 0, state);
  return true;
}

async function addTogether(queue: Queue, jobs: readonly NewJob[], mayReplace: boolean): Promise<Outcome[]> {
  const [only] = jobs;
  if (only && jobs.length === 1) await queue.add(only.name, only.data, only.opts);
  else await queue.addBulk([...jobs]);

  // BullMQ silently ignores a job whose id is taken, so look at the job that has each id that a user chose.
  const ids = jobs.flatMap(({ chosenId, opts }) => (chosenId === undefined ? [] : opts.jobId));
  const found = ids.length > 0 ? await storeOf(queue.getBackend(), queue.name).read(ids) : [];
  const owners = new Map(ids.map((id, index) => [id, found[index]]));
  return jobs.map(async (job) => {
    const owner = owners.get(job.opts.jobId);
    if (owner?.isOver && mayReplace && (await removeIfExpired(queue, job))) return addAlone(queue, job, false);
    if (!owner || owner.name === job.name) return undefined;
    return usageError(
      `${job.name} was not queued, because the id '${job.chosenId}' belongs to a run of ${owner.name}.`,
    );
  });
}

async function addAlone(queue: Queue, job: NewJob, mayReplace = true): Outcome {
  return (await addTogether(queue, [job], mayReplace))[0];
}

/** Adds the jobs in one round trip if it can, and gives each its own outcome. */
export async function addJobs(queue: Queue, jobs: readonly NewJob[]): Promise<Outcome[]> {
  const firsts = new Map<string, NewJob>();
  for (const job of jobs) if (!firsts.has(job.opts.jobId)) firsts.set(job.opts.jobId, job);
  const unique = [...firsts.values()];
  // BullMQ refuses a whole batch for one bad job. Adding a job again is harmless, because its id is then taken.
  const outcomes = await addTogether(queue, unique, true).catch((thrown: unknown) => {
    if (unique.length === 1) throw thrown;
    return unique.map((job) => addAlone(queue, job));
  });
  const byJob = new Map(unique.map((job, index) => [job, outcomes[index] as Outcome]));
  // A later job with the same id waits for the first, as if it had been started afterwards.
  return jobs.map((job) => {
    const again = (): Outcome => addAlone(queue, job);
    return byJob.get(job) ?? (byJob.get(firsts.get(job.opts.jobId) as NewJob) as Outcome).then(again, again);
  });
}
