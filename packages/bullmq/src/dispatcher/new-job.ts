import type { DefaultJobOptions, JobsOptions } from 'bullmq';
import { type JobDescription, typeError } from '../../../core/src/internal/bullmq';
import { type JobData, jobDataOf, jobIdOf } from '../store/job-data';

/** A job as BullMQ takes it. The commit log's outbox stores this as JSON, so it is part of that format. */
export interface NewJob {
  readonly name: string;
  readonly data: JobData;
  readonly opts: JobsOptions & { readonly jobId: string };
  /** The run's id, if the user chose it. Only such an id can be taken already by another run. */
  readonly chosenId?: string;
}

const MAX_PRIORITY = 2 ** 21 - 1;
/** BullMQ's column for it on PostgreSQL is a 32-bit integer. */
const MAX_ATTEMPTS = 2 ** 31 - 1;
const RANGES = [
  ['delay', 0, Number.MAX_SAFE_INTEGER],
  ['priority', 0, MAX_PRIORITY],
  ['attempts', 1, Infinity],
] as const;

/**
 * Caps or removes the options that BullMQ would refuse. An outbox row of an earlier release may hold such options, and
 * its run must still be queued.
 */
export function withinLimits(job: NewJob): NewJob {
  // With `keepLogs`, a call of `job.log` would remove checkpoints.
  const { keepLogs: _keepLogs, sizeLimit: _sizeLimit, ...opts } = job.opts;
  for (const [name, , most] of RANGES) if ((opts[name] ?? 0) > most) opts[name] = most;
  if ((opts.attempts ?? 0) > MAX_ATTEMPTS) opts.attempts = MAX_ATTEMPTS;
  return { ...job, opts };
}

/** Throws if BullMQ would refuse the job, so that a transaction rolls back instead of committing a start that is stuck. */
export function newJobOf(job: JobDescription, defaults: DefaultJobOptions, maxBytes: number): NewJob {
  const { id, runId, operation, options } = job;
  const data = jobDataOf(job, maxBytes);
  const opts: JobsOptions & { jobId: string } = { ...defaults, jobId: jobIdOf(id) };
  const refusal = (problem: string): Error => typeError(`${operation} cannot be queued: ${problem}.`);
  for (const [name, least, most] of RANGES) {
    const value = options[name];
    if (value === undefined) continue;
    if (!Number.isFinite(value) || value < least || (name !== 'delay' && !Number.isInteger(value))) {
      throw refusal(`\`${name}\` must be a whole number, ${least} or more`);
    }
    if (value > most) throw refusal(`\`${name}\` must be at most ${most}`);
    opts[name] = Math.ceil(value);
  }
  if (opts.sizeLimit && Buffer.byteLength(JSON.stringify(data)) > opts.sizeLimit) {
    throw refusal(`it is over the \`sizeLimit\` of ${opts.sizeLimit} bytes`);
  }
  return withinLimits({ name: operation, data, opts, ...(id !== runId && { chosenId: id }) });
}
