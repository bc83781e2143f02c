import { UnrecoverableError, WaitingError } from 'bullmq';
import { planOf, type Result, type Status } from '../../../core/src/index';
import {
  cancelledResult,
  CANNOT_RESUME,
  durableIn,
  IncompatibleCheckpointError,
  type JobDescription,
  messageOf,
  resultFrom,
  runJob,
  settingsBehind,
  suggestion,
  unpack,
  warn,
  exceptionOf,
} from '../../../core/src/internal/bullmq';
import { asCancelled, endingOf, reasonOf, reportToBullMQ, stillApplies } from './ending';
import { JobCheckpoints } from './job-checkpoints';
import { type Ending, type JobData, readJobData } from '../store/job-data';
import type { JobLease } from './lease';
import { hasNothingToUndo } from './saved-progress';
import { PutBack } from './put-back';
import type { WorkerContext } from './worker-context';

interface OpenJob {
  readonly data: JobData;
  readonly request: JobDescription;
  readonly checkpoints: JobCheckpoints;
}

/**
 * Reads the job and its checkpoints. Gives undefined if the job should be left to another worker. If the job cannot be
 * read, it fails with no further attempt, and its data is left as it is.
 */
async function open(lease: JobLease, putBack: PutBack, context: WorkerContext): Promise<OpenJob | undefined> {
  const { id = '' } = lease.job;
  try {
    const data = readJobData(lease.job.data);
    const log = data.version > 1 ? await context.readLog(id).catch(context.report) : [];
    if (!log) return undefined;
    const checkpoints = new JobCheckpoints(data, log, lease, putBack, context);
    return { data, request: unpack(data.request), checkpoints };
  } catch (thrown) {
    if (thrown instanceof IncompatibleCheckpointError && putBack.ask(thrown)) return undefined;
    if (lease.notes.putBack) await lease.write({});
    const error = new UnrecoverableError(reasonOf(`Job ${id} cannot be read. ${messageOf(thrown)}`));
    context.report(error);
    throw error;
  }
}

async function run({ request, checkpoints }: OpenJob, putBack: PutBack, context: WorkerContext): Promise<Result> {
  const { runner, registry, report } = context;
  const { operation, runId, options } = request;
  const lease = checkpoints.lease;
  const Class = registry.get(operation);
  if (Class) {
    const job = Object.assign(request, { options: Object.assign(options, { signal: lease.signal }) });
    const settings = settingsBehind(runner);
    const result = await runJob(settings, Class, job, durableIn(checkpoints), lease.job.attemptsMade + 1);
    // A worker cannot know whether anyone will read the Result, so an exception that nothing reports gets a warning.
    const isReported = settings.log ?? settings.reporter ?? planOf(Class).options.reporter ?? lease.released;
    const crash = result.failures.find(({ kind, cause }) => kind === 'exception' && !lease.isCancel(cause));
    if (crash && !isReported) warn('unreported_failure', `On a worker, ${crash.key}: ${crash.message}`);
    return result;
  }
  const hint = suggestion(operation, [...registry.keys()]);
  const message = `'${operation}' is not among this worker's \`operations\`. ${hint}`;
  const failure = exceptionOf(operation, 'resume', message, CANNOT_RESUME);
  if (!putBack.ask(failure.cause as Error)) report(failure.cause);
  return resultFrom({ operation, runId, status: 'crashed', failures: [failure] });
}

/** Runs the job and stores its ending. If a cancel was accepted before that write, the ending is changed to match. */
async function finish(opened: OpenJob, putBack: PutBack, context: WorkerContext): Promise<Ending> {
  const { data, request, checkpoints } = opened;
  const lease = checkpoints.lease;
  const { job, notes } = lease;
  const { maxBytes } = context;
  let ending = data.ending;
  if (!ending || !stillApplies(ending, job)) {
    ending =
      notes.cancelled !== undefined && hasNothingToUndo(data)
        ? endingOf(cancelledResult(request, notes.cancelled), { canRestart: false, canFindOut: false }, job, maxBytes)
        : endingOf(await run(opened, putBack, context), checkpoints.attempt, job, maxBytes);
    await checkpoints.end(ending);
  } else if (ending.afterwards !== 'stop') {
    // The stored stall count is brought up to date. Otherwise a manual retry that resets the attempts would look like
    // this same stall, and would run nothing.
    await checkpoints.end({ ...ending, stalls: job.stalledCounter });
  }
  const cancelled = asCancelled(ending, lease.notes.cancelled);
  if (cancelled) await checkpoints.end(cancelled);
  return cancelled ?? ending;
}

/** BullMQ's processor: runs or resumes the job's operation, and stores how it ended before telling BullMQ. */
export async function processJob(lease: JobLease, context: WorkerContext): Promise<{ status: Status }> {
  const putBack = new PutBack(lease, context);
  const opened = await open(lease, putBack, context);
  const ending = opened && (await finish(opened, putBack, context));
  if (ending && !lease.lost) return reportToBullMQ(ending);

  if (lease.released !== undefined) await lease.requeue(putBack.delay);
  // This makes BullMQ drop the job without spending an attempt. If it was not requeued, the stall check recovers it.
  throw new WaitingError();
}
