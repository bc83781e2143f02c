import type { Failure, Status } from '../result/failure';
import { isThenable } from '../support/maybe-async';
import { messageOf } from '../support/thrown';
import { guarded, warn } from '../support/warn';
import { shorten } from '../format/text';
import type { TraceNode } from '../result/trace-node';
import { type Contents, fitRecord } from './fit-record';
import { checkLogOptions, DEFAULT_MAX_BYTES, type LogOptions } from './log-options';
import { type Logger, writerFor } from './logger';
import { LOG_VERSION, type LogEntry, type LogRecord, rounded } from './record';
import { Redactor } from './redactor';
import { secretKeyTest } from './secret-keys';
import { entryOf } from './summary';

/** What the log reads of a Result. */
export interface EndedRun {
  readonly operation: string;
  readonly runId: string;
  readonly status: Status;
  readonly failures: readonly Failure[];
  readonly information: object;
  readonly state: unknown;
  readonly output: unknown;
  readonly trace: TraceNode | undefined;
}

/** What the runner knows of a run, beyond its Result. */
export interface RunFacts {
  readonly params: unknown;
  readonly duration: number;
  readonly correlationId: string | undefined;
  readonly traceIds: { traceId: string; spanId: string } | undefined;
  /** Failures that are not the Result's, such as an after-commit hook's. */
  readonly warnings: readonly Failure[];
  readonly job?: JobFacts;
}

/** Which background job a run is, and the id of the run that started it. */
export interface JobFacts {
  readonly id: string;
  readonly attempt: number;
  readonly startedBy?: string;
}

/** Neither method throws: a logger's failure becomes a process warning. */
export interface RunLog {
  /** Called once, in the caller's async context, when an outermost run has ended. */
  run(result: EndedRun, facts: RunFacts): void;
  /** A failure that came after its run's record was written. */
  stray(failure: Failure, runId: string): void;
}

const MAX_ID = 128;
const MAX_SEARCHED_FAILURES = 100;
const MAX_ABORTED_RUNS = 100;

/** Throws a TypeError for a logger or an option that cannot work. */
export function createRunLog(logger: Logger, options: LogOptions = {}): RunLog {
  checkLogOptions(options);
  const write = writerFor(logger);
  const isSecret = secretKeyTest(options.redact);
  const maxBytes = options.maxBytes ?? DEFAULT_MAX_BYTES;
  /** An aborted run's steps may still fail, and quote its secrets when they do. */
  const abortedRuns = new Map<string, string[]>();

  function runEntry(result: EndedRun, facts: RunFacts): LogEntry | undefined {
    const selection = result.status === 'ok' && facts.warnings.length === 0 ? select(facts.duration, options) : {};
    if (!selection) return undefined;

    const failures = [...result.failures, ...facts.warnings];
    const attached = failures.slice(0, MAX_SEARCHED_FAILURES).flatMap(({ cause, details }) => [cause, details]);
    const sources = [facts.params, result.information, result.state, result.output, ...attached];
    const redactor = new Redactor(isSecret, sources);
    if (result.status === 'aborted') {
      abortedRuns.set(result.runId, redactor.secrets);
      if (abortedRuns.size > MAX_ABORTED_RUNS) abortedRuns.delete(abortedRuns.keys().next().value as string);
    }

    const head = { ...headOf(result, facts, options), ...selection };
    const record = fitRecord(head, contentsOf(result, facts, options), redactor, maxBytes);
    const list = result.failures[0]?.kind === 'error' ? record.errors : record.exceptions;
    return entryOf(record, (list ?? record.warnings)?.[0]);
  }

  function strayEntry(failure: Failure, runId: string): LogEntry {
    const redactor = new Redactor(isSecret, [{ secret: abortedRuns.get(runId) }, failure.cause, failure.details]);
    const facts = { duration: 0, correlationId: undefined, traceIds: undefined };
    const head = headOf({ runId, operation: failure.operation, status: 'late' }, facts, options);
    const record = fitRecord(head, { failures: { warnings: [failure] }, data: {} }, redactor, maxBytes);
    return entryOf(record, record.warnings?.[0]);
  }

  function log(build: () => LogEntry | undefined): void {
    let entry: LogEntry | undefined;
    const lost = (thrown: unknown) =>
      warn(`A log record was lost${entry ? ` (${entry.message})` : ''}: ${messageOf(thrown)}`);
    try {
      entry = build();
      const written = entry && write(entry);
      if (isThenable(written)) written.then(undefined, lost);
    } catch (thrown) {
      lost(thrown);
    }
  }

  return {
    run: (result, facts) => log(() => runEntry(result, facts)),
    stray: (failure, runId) => log(() => strayEntry(failure, runId)),
  };
}

/** Whether a success is logged and, if others are not, by what rule: a reader's figures depend on it. */
function select(duration: number, options: LogOptions): Pick<LogRecord, 'sample' | 'slowerThan'> | undefined {
  const { slowerThan, sample = slowerThan === undefined ? 1 : 0 } = options;
  if (sample === 1) return {};
  if (slowerThan !== undefined && duration > slowerThan) return sample === 0 ? { slowerThan } : {};
  return Math.random() < sample ? { sample } : undefined;
}

function headOf(
  { runId, operation, status }: Pick<LogRecord, 'runId' | 'operation' | 'status'>,
  facts: Omit<RunFacts, 'params' | 'warnings'>,
  options: LogOptions,
): LogRecord {
  const correlationId = facts.correlationId ?? guarded('log.correlationId', () => options.correlationId?.());
  return {
    version: LOG_VERSION,
    runId: shorten(runId, MAX_ID),
    ...(correlationId != null && { correlationId: shorten(String(correlationId), MAX_ID) }),
    ...(facts.traceIds && { traceId: facts.traceIds.traceId, spanId: facts.traceIds.spanId }),
    operation: shorten(operation, MAX_ID),
    status,
    start: new Date(Date.now() - facts.duration).toISOString(),
    duration: rounded(facts.duration),
  };
}

function contentsOf(result: EndedRun, { params, warnings }: RunFacts, options: LogOptions): Contents {
  return {
    failures: {
      errors: result.failures.filter(({ kind }) => kind === 'error'),
      exceptions: result.failures.filter(({ kind }) => kind === 'exception'),
      warnings,
    },
    data: {
      information: Object.keys(result.information).length > 0 ? result.information : undefined,
      params: options.params ? params : undefined,
      state: options.state ? result.state : undefined,
      output: options.output ? result.output : undefined,
    },
    trace: result.trace,
  };
}
