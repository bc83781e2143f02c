import type { Job, Queue } from 'bullmq';
import type { Status } from '../../../core/src/index';
import { propertyOf, suggestion, typeError } from '../../../core/src/internal/bullmq';
import { type JobData, jobIdOf } from '../store/job-data';
import type { JobState, JobSummary } from '../store/job-store';
import { storeOf } from '../store/store-of';
import { isOver, resultIfCancelled, resultOf } from './inspection';

/**
 * One run in a page of `dispatcher.list`. `dispatcher.inspect(id)` has its params and its Result.
 *
 * @example
 * for (const { id, status } of await dispatcher.list()) console.log(id, status);
 */
export interface ListedRun {
  /** The `id` that it was started with. */
  readonly id: string;
  readonly runId: string;
  readonly operation: string;
  /** Its Result's status, once it has one. A run that is delayed or between attempts is `waiting`. */
  readonly status: Status | 'waiting' | 'running';
  readonly queuedAt: Date;
  readonly endedAt: Date | undefined;
}

/**
 * @example
 * const options: ListOptions = { status: 'crashed', operation: 'PlaceOrder', limit: 20 };
 */
export interface ListOptions {
  status?: ListedRun['status'];
  /** The operation's name. */
  operation?: string;
  /** From 1 to 1,000. Default: 100. */
  limit?: number;
  /** The id of the previous page's last run, which need not exist any more. */
  after?: string;
}

const MAX_LIMIT = 1000;
const LOADED_AT_ONCE = 50;

/** The states that a run's job can be in, for each status. A failed rollback makes the job of any halted run fail. */
const STATES: Record<ListedRun['status'], readonly JobState[]> = {
  waiting: ['waiting', 'delayed'],
  running: ['active'],
  ok: ['completed'],
  partial: ['completed'],
  invalid: ['completed', 'failed'],
  failed: ['completed', 'failed'],
  crashed: ['failed'],
  aborted: ['failed', 'waiting', 'delayed'],
};

function check({ status, operation, limit = 1, after: _after, ...rest }: ListOptions): void {
  const [unknown] = Object.keys(rest);
  const statuses = Object.keys(STATES);
  if (unknown !== undefined) {
    const hint = suggestion(unknown, ['status', 'operation', 'limit', 'after']);
    throw typeError(`list has no option '${unknown}'. ${hint}`);
  }
  if (status !== undefined && !statuses.includes(status)) {
    throw typeError(`\`status\` must be one of ${statuses.join(', ')}, not '${String(status)}'.`);
  }
  if (operation !== undefined && typeof operation !== 'string') {
    throw typeError("`operation` must be the operation's name.");
  }
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_LIMIT) {
    throw typeError(`\`limit\` must be a whole number from 1 to ${MAX_LIMIT}, not ${String(limit)}.`);
  }
}

/** Rules out most jobs without loading their data. */
function mayMatch(job: JobSummary | undefined, { status, operation }: ListOptions): boolean {
  if (!job || (operation !== undefined && job.name !== operation)) return false;
  if (status === 'aborted' && !job.isOver) return job.notes.cancelled !== undefined;
  return status === undefined || (propertyOf(job.returned, 'status') ?? status) === status;
}

function statusOf(job: Job, state: string): ListedRun['status'] {
  if (state === 'active') return 'running';
  if (!isOver(state)) return resultIfCancelled(job) ? 'aborted' : 'waiting';
  try {
    return (propertyOf(job.returnvalue, 'status') as Status | undefined) ?? resultOf(job, state).status;
  } catch {
    // One job that this release cannot read must not hide the rest of the page.
    return 'crashed';
  }
}

/** The reverse of `jobIdOf`. */
function idOf(jobId: string): string {
  return jobId.slice('run-'.length).replace(/%u(\w{4})|%(\w{2})/g, (_, long?: string, short?: string) => {
    return String.fromCharCode(parseInt(long ?? short ?? '', 16));
  });
}

async function load(queue: Queue, jobId: string): Promise<ListedRun | undefined> {
  const state = await queue.getJobState(jobId);
  const job = await queue.getJob(jobId);
  const runId = (job?.data as Partial<JobData> | null)?.runId;
  if (!job || typeof runId !== 'string') return undefined;
  const endedAt = isOver(state) && job.finishedOn ? new Date(job.finishedOn) : undefined;
  const status = statusOf(job, state);
  return { id: idOf(jobId), runId, operation: job.name, status, queuedAt: new Date(job.timestamp), endedAt };
}

/** Pages by id and not by offset, because jobs change state and are removed between one page and the next. */
export async function listRuns(queue: Queue, options: ListOptions): Promise<ListedRun[]> {
  check(options);
  const { status, limit = 100, after } = options;
  const store = storeOf(queue.getBackend(), queue.name);
  const states = status ? STATES[status] : [...new Set(Object.values(STATES).flat())];
  const runs: ListedRun[] = [];
  for await (const ids of store.ids(states, after === undefined ? '' : jobIdOf(after))) {
    const summaries = await store.read(ids);
    const candidates = ids.filter((id, index) => id.startsWith('run-') && mayMatch(summaries[index], options));
    while (candidates.length > 0) {
      const loaded = await Promise.all(candidates.splice(0, LOADED_AT_ONCE).map((id) => load(queue, id)));
      for (const run of loaded) if (run && run.status === (status ?? run.status)) runs.push(run);
      if (runs.length >= limit) return runs.slice(0, limit);
    }
  }
  return runs;
}
