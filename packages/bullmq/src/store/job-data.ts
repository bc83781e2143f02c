import type { Status } from '../../../core/src/index';
import {
  type DueActions,
  IncompatibleCheckpointError,
  type JobDescription,
  messageOf,
  pack,
  type Packed,
  type Position,
  setupError,
  type StoredResult,
  typeError,
} from '../../../core/src/internal/bullmq';

export const LATEST_VERSION = 3;

/** How a worker's attempt ended. */
export interface Ending {
  readonly result: Packed<StoredResult>;
  /** The Result's status, if the job completes. The first release left it out. */
  readonly status?: Status;
  /** Why the job fails. Left out when it completes. */
  readonly reason?: string;
  /** Whether BullMQ may use another of the job's attempts. */
  readonly retry: boolean;
  /** What a worker does if the job comes back: go on from the position, from the restart point, or run nothing. */
  readonly afterwards: 'resume' | 'restart' | 'stop';
  /** Rollbacks were held back for the next attempt. If the job is cancelled, a worker must still run them. */
  readonly hasRollbacks?: boolean;
  /** BullMQ's counters at the time, which tell a new attempt from a worker that died before telling BullMQ. */
  readonly attemptsMade: number;
  readonly stalls: number;
}

/**
 * A job's `data`. Any change to it, or to what it packs, needs a new version and a way to read the earlier ones.
 * Format 1 keeps its progress here, and later formats in the job's log. Format 3 identifies inner runs by key or params,
 * not by position. A job with no progress is written as format 1, so that any release can run one that waits and read
 * one that has completed.
 */
export interface JobData {
  readonly version: 1 | 2 | 3;
  /** On a job that has no progress yet: the latest format that the process which started it knew, if 3 or more. */
  readonly startedWith?: number;
  readonly operation: string;
  readonly runId: string;
  readonly request: Packed<JobDescription>;
  readonly position?: Packed<Position>;
  /** Where a new attempt starts: at `position` if true, and at the first step if left out. */
  readonly restart?: Packed<Position> | true;
  readonly debts?: Packed<DueActions>;
  readonly ending?: Ending;
}

const LOCAL_OPTIONS = ['dependencies', 'transaction', 'signal'] as const;
const MAX_ID_LENGTH = 256;

export function jobDataOf(job: JobDescription, maxBytes: number): JobData {
  const { id, runId, operation, params, options, context, startedBy } = job;
  const local = LOCAL_OPTIONS.find((name) => options[name] !== undefined);
  if (local) {
    const fix = local === 'signal' ? 'Use `timeout`.' : "Set it on the worker's runner.";
    throw typeError(
      `${operation} cannot be queued with the \`${local}\` option, which cannot leave this process. ${fix}`,
    );
  }
  const { timeout, afterCommit, correlationId, idempotencyKey } = options;
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout >= 0)) {
    throw typeError(`${operation} cannot be queued: \`timeout\` must be milliseconds.`);
  }
  try {
    const request = {
      id,
      runId,
      operation,
      params,
      options: { timeout, afterCommit, correlationId, ...(idempotencyKey !== undefined && { idempotencyKey }) },
      context,
      startedBy,
    };
    return { version: 1, startedWith: LATEST_VERSION, operation, runId, request: pack(request, maxBytes) };
  } catch (thrown) {
    throw typeError(`${operation} cannot be queued: ${messageOf(thrown)}`, { cause: thrown });
  }
}

/** The job's data with only the request: no progress, no ending and no `startedWith`. */
export function requestOf({ operation, runId, request }: JobData, version: JobData['version'] = 1): JobData {
  return { version, operation, runId, request };
}

/** Throws unless the data is a job that this release can read. */
export function readJobData(data: unknown): JobData {
  const { version, request } = (data ?? {}) as { version?: unknown; request?: unknown };
  if ((version === 1 || version === 2 || version === 3) && typeof request === 'string') return data as JobData;
  if (typeof version === 'number' && version > LATEST_VERSION) {
    throw new IncompatibleCheckpointError(
      `The job has format ${version}, and this opera-steps reads up to ${LATEST_VERSION}. Upgrade it.`,
    );
  }
  throw setupError('The job was not made by opera-steps. Give operations a queue of their own.');
}

function escaped(unit: string): string {
  const hex = unit.charCodeAt(0).toString(16).toUpperCase();
  return hex.length <= 2 ? `%${hex.padStart(2, '0')}` : `%u${hex.padStart(4, '0')}`;
}

/** BullMQ refuses ids with a colon and ids that are numbers, and on Redis an id such as `wait` is one of its own keys. */
export function jobIdOf(id: string): string {
  if (typeof id !== 'string' || id === '' || id.length > MAX_ID_LENGTH) {
    throw typeError(`A run's id must be a string of 1 to ${MAX_ID_LENGTH} characters.`);
  }
  return `run-${id.replace(/[^\w.-]/g, escaped)}`;
}
