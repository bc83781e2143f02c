import type { Status } from '../result/failure';
import type { LoggedNode } from '../result/trace-node';

/** Raised only by a change that an older reader would misread. New fields do not raise it. */
export const LOG_VERSION = 1;

/** No logged trace has more levels than this. */
export const MAX_TRACE_DEPTH = 100;

export type LogLevel = 'info' | 'warn' | 'error';

/** What is kept of a thrown value. */
export interface LoggedThrown {
  name?: string;
  message: string;
  code?: string;
  stack?: string;
  /**
   * An error's `errno`, `syscall`, `status`, `statusCode`, `table`, `column` and `constraint`, and an `HttpException`'s
   * body; or the whole of a value that is no error.
   */
  details?: unknown;
  cause?: LoggedThrown;
}

export interface LoggedFailure extends LoggedThrown {
  operation: string;
  step: string;
  key: string;
}

/** What was left out to keep a record within `maxBytes`. */
export interface LogCuts {
  nodes?: number;
  errors?: number;
  exceptions?: number;
  warnings?: number;
  fields?: string[];
}

/** Which background job a run is. Its attempts share one `runId`. */
export interface LoggedJob {
  id: string;
  /** From 1. */
  attempt: number;
  /** The id of the run that started it. */
  startedBy?: string;
}

/** One run, as it is logged. Plain JSON data. */
export interface LogRecord {
  version: number;
  runId: string;
  correlationId?: string;
  traceId?: string;
  spanId?: string;
  /** On a background run. */
  job?: LoggedJob;
  /** No step ran: the Result is that of an earlier run with the same idempotency key, and the same `runId`. */
  replayed?: true;
  /** From `log.tags`. */
  tags?: Record<string, string>;
  operation: string;
  /** `late` is no run, but a failure that came after the record of run `runId` was written. */
  status: Status | 'late';
  /** ISO 8601, in UTC. */
  start: string;
  /** Milliseconds. */
  duration: number;
  /** On a sampled record: the share of such runs that is logged. */
  sample?: number;
  /** On a record of a success, when only some are logged for being slow: the threshold in milliseconds. */
  slowerThan?: number;
  errors?: LoggedFailure[];
  exceptions?: LoggedFailure[];
  /** Failures that are not the Result's, such as an after-commit hook's. */
  warnings?: LoggedFailure[];
  /** Like `params`, `state` and `output`, a redacted copy to 8 levels. A Buffer appears as its length. */
  information?: unknown;
  params?: unknown;
  state?: unknown;
  output?: unknown;
  /** Absent with `trace: false`. */
  trace?: LoggedNode;
  cut?: LogCuts;
}

/**
 * What a function given as `logger` receives. Written as one line of JSON, the `opera-steps` command can read it.
 *
 * @example
 * new OperationRunner({ logger: (entry: LogEntry) => file.write(`${JSON.stringify(entry)}\n`) });
 */
export interface LogEntry {
  level: LogLevel;
  /** A summary for people, on one line. */
  message: string;
  operaSteps: LogRecord;
}

/** Rounds milliseconds to the microsecond. */
export function rounded(milliseconds: number): number {
  return Math.round(milliseconds * 1000) / 1000;
}
