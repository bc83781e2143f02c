import { UnrecoverableError, WaitingError } from 'bullmq';
import { type OperationRunner, planOf, type Result, type Status } from '../../core/src/index';
import {
  CANNOT_RESUME,
  type JobDescription,
  keptIn,
  messageOf,
  resultFrom,
  runJob,
  settingsBehind,
  suggestion,
  warn,
} from '../../core/src/internal/bullmq';
import { unpack } from './codec';
import { deliver, endingOf, isStanding, reasonOf } from './ending';
import { JobCheckpoints } from './job-checkpoints';
import { type Ending, readJobData } from './job-data';
import type { Lease } from './lease';
import type { Registry } from './registry';
import { exceptionOf } from './stored-result';

export interface Workplace {
  readonly runner: OperationRunner;
  readonly registry: Registry;
  readonly maxBytes: number;
  report(error: unknown): void;
}

interface OpenJob {
  readonly request: JobDescription;
  readonly checkpoints: JobCheckpoints;
  readonly earlier: Ending | undefined;
}

/** Data that cannot be read is left as it is, and its job fails for good. */
function open(lease: Lease, { registry, maxBytes, report }: Workplace): OpenJob {
  try {
    const data = readJobData(lease.job.data);
    const checkpoints = new JobCheckpoints(data, lease, registry, maxBytes);
    return { request: unpack(data.request), checkpoints, earlier: data.ending };
  } catch (thrown) {
    const error = new UnrecoverableError(reasonOf(`Job ${lease.job.id} cannot be read. ${messageOf(thrown)}`));
    report(error);
    throw error;
  }
}

async function run({ request, checkpoints }: OpenJob, lease: Lease, workplace: Workplace): Promise<Result> {
  const { runner, registry, report } = workplace;
  const { operation, runId, options } = request;
  const Class = registry.get(operation);
  if (Class) {
    const job = { ...request, options: { ...options, signal: lease.signal } };
    const settings = settingsBehind(runner);
    const result = await runJob(settings, Class, job, keptIn(checkpoints));
    // A worker cannot know whether anyone is waiting for the Result.
    const crash =
      settings.log || settings.reporter ? undefined : result.failures.find(({ kind }) => kind === 'exception');
    if (crash && !planOf(Class).options.reporter) warn(`On a worker, ${crash.key}: ${crash.message}`);
    return result;
  }
  const hint = suggestion(operation, [...registry.keys()]);
  const message = `'${operation}' is not among this worker's \`operations\`. ${hint}`;
  const failure = exceptionOf(operation, 'resume', message, CANNOT_RESUME);
  report(failure.cause);
  return resultFrom({ operation, runId, status: 'crashed', failures: [failure] });
}

/** BullMQ's processor: runs or resumes the job's operation, and stores how it ended before telling BullMQ. */
export async function processJob(lease: Lease, workplace: Workplace): Promise<{ status: Status }> {
  const opened = open(lease, workplace);
  const { checkpoints, earlier } = opened;
  if (earlier && isStanding(earlier, lease.job)) return deliver(earlier);

  const result = await run(opened, lease, workplace);
  const ending = endingOf(result, checkpoints.attempt, lease.job, workplace.maxBytes);
  await checkpoints.end(ending);
  // Makes BullMQ let go without spending an attempt. It then recovers the job as it would a dead worker's.
  if (lease.lost) throw new WaitingError();
  return deliver(ending);
}
