import { type Job, UnrecoverableError } from 'bullmq';
import type { Result, Status } from '../../../core/src/index';
import {
  CANNOT_REPEAT,
  CANNOT_RESUME,
  CANNOT_SAVE,
  COMMIT_UNKNOWN,
  pack,
  type RunAttempt,
  storeFailure,
  unpack,
  exceptionOf,
  packResult,
} from '../../../core/src/internal/bullmq';
import type { Ending } from '../store/job-data';

const MAX_REASON = 1000;

/** A job's failure reason is shown in dashboards, and PostgreSQL refuses a NUL or half a surrogate pair in it. */
export function reasonOf(text: string): string {
  return text.slice(0, MAX_REASON).replace(/[\p{Cc}\p{Cs}]/gu, ' ');
}

type RetryPolicy = Pick<Ending, 'retry' | 'afterwards' | 'hasRollbacks'>;

/**
 * Decides whether the job is retried, and where it would start again. Returns undefined if the Result is final and the
 * job completes. `attempt` is missing if no step could start.
 */
function retryPolicyOf(result: Result, attempt: RunAttempt | undefined): RetryPolicy | undefined {
  const { status, failures } = result;
  const has = (code: string): boolean => failures.some((failure) => failure.code === code);
  if (status === 'ok' || status === 'partial') return undefined;
  if (has(CANNOT_RESUME) || has(CANNOT_REPEAT)) return { retry: false, afterwards: 'resume' };
  if (!attempt) return { retry: true, afterwards: 'resume' };
  if (attempt.keptWork) {
    return { retry: true, afterwards: attempt.keptWork === 'position' ? 'resume' : 'restart', hasRollbacks: true };
  }
  if (has(COMMIT_UNKNOWN) && attempt.canFindOut && attempt.canRestart) return { retry: true, afterwards: 'resume' };
  if (has(COMMIT_UNKNOWN) || !attempt.canRestart) return { retry: false, afterwards: 'stop' };
  if (status === 'invalid' || status === 'failed') return undefined;
  return { retry: status === 'crashed' && !has(CANNOT_SAVE), afterwards: 'restart' };
}

export function endingOf(result: Result, attempt: RunAttempt | undefined, job: Job, maxBytes: number): Ending {
  const { attemptsMade, stalledCounter: stalls } = job;
  const packed = packResult(result, maxBytes);
  const policy = retryPolicyOf(result, attempt);
  if (!policy) return { result: packed, attemptsMade, stalls, status: result.status, retry: false, afterwards: 'stop' };
  const first = result.failures.find(({ kind }) => kind === 'exception') ?? result.failures[0];
  return { result: packed, attemptsMade, stalls, ...policy, reason: reasonOf(`${first?.key}: ${first?.message}`) };
}

/**
 * Changes the ending of a halted and undone run to reflect a cancel, so that it is not run again. Returns undefined if
 * there was no cancel, or if the ending must stay as it is.
 */
export function asCancelled(ending: Ending, message: string | undefined): Ending | undefined {
  if (message === undefined || ending.afterwards === 'resume' || ending.hasRollbacks) return undefined;
  const result = unpack(ending.result);
  const { operation, status, failures } = result;
  if (status === 'ok' || status === 'partial' || failures.some(({ code }) => code === COMMIT_UNKNOWN)) return undefined;
  if (status === 'aborted') return ending.afterwards === 'stop' ? undefined : { ...ending, afterwards: 'stop' };

  const abort = storeFailure(exceptionOf(operation, 'run', message, 'aborted'));
  const aborted = pack({ ...result, status: 'aborted' as const, failures: [abort, ...failures] }, Infinity);
  return { ...ending, result: aborted, reason: reasonOf(`${abort.key}: ${message}`), retry: false, afterwards: 'stop' };
}

/**
 * Whether a stored ending still applies, so that the job must not run again. Either the ending allows no further run,
 * or its worker died after storing it and before reporting it to BullMQ.
 */
export function stillApplies(ending: Ending, job: Job): boolean {
  return (
    ending.afterwards === 'stop' || (job.attemptsMade === ending.attemptsMade && job.stalledCounter > ending.stalls)
  );
}

/** Reports the ending to BullMQ: returning completes the job, and throwing fails the attempt. */
export function reportToBullMQ({ reason, retry, result, status }: Ending): { status: Status } {
  if (reason === undefined) return { status: status ?? unpack(result).status };
  // eslint-disable-next-line no-restricted-syntax -- only BullMQ gets it, and keeps only the message
  throw retry ? new Error(reason) : new UnrecoverableError(reason);
}
