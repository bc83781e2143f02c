import { UnrecoverableError, WaitingError } from 'bullmq';
import { planOf, type Result, type Status } from '../../core/src/index';
import {
  CANNOT_RESUME,
  cancelledResult,
  type JobDescription,
  keptIn,
  messageOf,
  resultFrom,
  runJob,
  settingsBehind,
  suggestion,
  Unrecognized,
  warn,
} from '../../core/src/internal/bullmq';
import { asCancelled, deliver, endingOf, isStanding, reasonOf } from './ending';
import { JobCheckpoints } from './job-checkpoints';
import { type Ending, type JobData, readJobData } from './job-data';
import type { Lease } from './lease';
import { hasNothingToUndo } from './progress/saved';
import { PutBack } from './put-back';
import { exceptionOf } from './stored-result';
import { unpack } from './values/codec';
import type { Workplace } from './workplace';

interface OpenJob {
  readonly data: JobData;
  readonly request: JobDescription;
  readonly checkpoints: JobCheckpoints;
}

/** Data that cannot be read is left as it is, and its job fails for good. Gives nothing if the job is to be let go. */
async function open(lease: Lease, putBack: PutBack, workplace: Workplace): Promise<OpenJob | undefined> {
  const { id = '' } = lease.job;
  try {
    const data = readJobData(lease.job.data);
    const log = data.version === 2 ? await workplace.readLog(id).catch(workplace.report) : [];
    if (!log) return undefined;
    const checkpoints = new JobCheckpoints(data, log, lease, putBack, workplace);
    return { data, request: unpack(data.request), checkpoints };
  } catch (thrown) {
    if (thrown instanceof Unrecognized && putBack.ask(thrown)) return undefined;
    if (lease.notes.putBack) await lease.write({});
    const error = new UnrecoverableError(reasonOf(`Job ${id} cannot be read. ${messageOf(thrown)}`));
    workplace.report(error);
    throw error;
  }
}

async function run({ request, checkpoints }: OpenJob, putBack: PutBack, workplace: Workplace): Promise<Result> {
  const { runner, registry, report } = workplace;
  const { operation, runId, options } = request;
  const lease = checkpoints.hold;
  const Class = registry.get(operation);
  if (Class) {
    const job = Object.assign(request, { options: Object.assign(options, { signal: lease.signal }) });
    const settings = settingsBehind(runner);
    const result = await runJob(settings, Class, job, keptIn(checkpoints), lease.job.attemptsMade + 1);
    // A worker cannot know whether anyone is waiting for the Result.
    const isHeard = settings.log ?? settings.reporter ?? planOf(Class).options.reporter ?? lease.released;
    const crash = result.failures.find(({ kind, cause }) => kind === 'exception' && !lease.isCancel(cause));
    if (crash && !isHeard) warn(`On a worker, ${crash.key}: ${crash.message}`);
    return result;
  }
  const hint = suggestion(operation, [...registry.keys()]);
  const message = `'${operation}' is not among this worker's \`operations\`. ${hint}`;
  const failure = exceptionOf(operation, 'resume', message, CANNOT_RESUME);
  if (!putBack.ask(failure.cause as Error)) report(failure.cause);
  return resultFrom({ operation, runId, status: 'crashed', failures: [failure] });
}

/** Stores how the run has ended. A cancel may come up to that very write, and must then have the last word. */
async function finish(opened: OpenJob, putBack: PutBack, workplace: Workplace): Promise<Ending> {
  const { data, request, checkpoints } = opened;
  const lease = checkpoints.hold;
  const { job, notes } = lease;
  const { maxBytes } = workplace;
  let ending = data.ending;
  if (!ending || !isStanding(ending, job)) {
    ending =
      notes.cancelled !== undefined && hasNothingToUndo(data)
        ? endingOf(cancelledResult(request, notes.cancelled), { canRestart: false, canFindOut: false }, job, maxBytes)
        : endingOf(await run(opened, putBack, workplace), checkpoints.attempt, job, maxBytes);
    await checkpoints.end(ending);
  }
  const cancelled = asCancelled(ending, lease.notes.cancelled);
  if (cancelled) await checkpoints.end(cancelled);
  return cancelled ?? ending;
}

/** BullMQ's processor: runs or resumes the job's operation, and stores how it ended before telling BullMQ. */
export async function processJob(lease: Lease, workplace: Workplace): Promise<{ status: Status }> {
  const putBack = new PutBack(lease, workplace);
  const opened = await open(lease, putBack, workplace);
  const ending = opened && (await finish(opened, putBack, workplace));
  if (ending && !lease.lost) return deliver(ending);

  if (lease.released !== undefined) await lease.giveBack(putBack.delay);
  // Makes BullMQ let go without spending an attempt. Unless it has the job back, it recovers it as a dead worker's.
  throw new WaitingError();
}
