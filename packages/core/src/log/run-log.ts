import type { Failure, Status } from '../result/failure';
import { isThenable } from '../support/maybe-async';
import { messageOf } from '../support/thrown';
import { warn } from '../support/warn';
import type { TraceNode } from '../result/trace-node';
import { type Contents, fitRecord, plainRecord } from './fit-record';
import { type HeadFacts, headOf } from './head';
import { checkLogOptions, DEFAULT_MAX_BYTES, type LogOptions } from './log-options';
import { type Logger, writerFor } from './logger';
import type { LogEntry, LoggedJob, LogRecord } from './record';
import { Redactor } from './redactor';
import { SecretKeys } from './secret-keys';
import { entryOf } from './summary';
import { tagSource } from './tags';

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
export interface RunFacts extends HeadFacts {
  readonly params: unknown;
  /** Failures that are not the Result's, such as an after-commit hook's. */
  readonly warnings: readonly Failure[];
}

/** Which background job a run is, and the id of the run that started it. */
export type JobFacts = Readonly<LoggedJob>;

/** Neither method throws: a logger's failure becomes a process warning. */
export interface RunLog {
  /** Called once, in the caller's async context, when an outermost run has ended. */
  run(result: EndedRun, facts: RunFacts): void;
  /** A failure that came after its run's record was written. */
  stray(failure: Failure, runId: string): void;
}

const MAX_SEARCHED_FAILURES = 100;
const MAX_ABORTED_RUNS = 100;
/** What `select` returns for a run that is not subject to sampling. */
const ALWAYS = {};

/** Throws a TypeError for a logger or an option that cannot work. */
export function createRunLog(logger: Logger, options: LogOptions = {}): RunLog {
  checkLogOptions(options);
  const write = writerFor(logger);
  const keys = new SecretKeys(options);
  const tagsOf = tagSource(options.tags, keys);
  const maxBytes = options.maxBytes ?? DEFAULT_MAX_BYTES;
  const logsData = options.params || options.state || options.output;
  /** An aborted run's steps may still fail, and quote its secrets when they do. */
  const abortedRuns = new Map<string, string[]>();

  function runEntry(result: EndedRun, facts: RunFacts): LogEntry | undefined {
    const isClean = result.status === 'ok' && result.failures.length === 0 && facts.warnings.length === 0;
    const selection = isClean ? select(facts.duration, options) : ALWAYS;
    if (!selection) return undefined;

    const redactor = new Redactor(keys, () => sourcesOf(result, facts));
    if (result.status === 'aborted') {
      abortedRuns.set(result.runId, redactor.secrets);
      if (abortedRuns.size > MAX_ABORTED_RUNS) abortedRuns.delete(abortedRuns.keys().next().value as string);
    }

    const head = headOf(result, facts, options, tagsOf(result.operation, facts.params));
    if (selection !== ALWAYS) Object.assign(head, selection);
    const isPlain = isClean && !logsData && !hasInformation(result);
    const record =
      (isPlain && plainRecord(head, result.trace, redactor, maxBytes)) ||
      fitRecord(head, contentsOf(result, facts, options), redactor, maxBytes);
    const list = result.failures[0]?.kind === 'error' ? record.errors : record.exceptions;
    return entryOf(record, (list ?? record.warnings)?.[0]);
  }

  function strayEntry(failure: Failure, runId: string): LogEntry {
    const { operation, cause, details } = failure;
    const redactor = new Redactor(keys, () => [{ secret: abortedRuns.get(runId) }, cause, details]);
    const facts = { duration: 0, correlationId: undefined, traceIds: undefined };
    const head = headOf({ runId, operation, status: 'late' }, facts, options, tagsOf(operation, undefined));
    const record = fitRecord(head, { failures: { warnings: [failure] }, data: {} }, redactor, maxBytes);
    return entryOf(record, record.warnings?.[0]);
  }

  function log(build: () => LogEntry | undefined): void {
    let entry: LogEntry | undefined;
    const lost = (thrown: unknown) =>
      warn('callback_failed', `A log record was lost${entry ? ` (${entry.message})` : ''}: ${messageOf(thrown)}`);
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
  if (sample === 1) return ALWAYS;
  if (slowerThan !== undefined && duration > slowerThan) return sample === 0 ? { slowerThan } : ALWAYS;
  return Math.random() < sample ? { sample } : undefined;
}

/** Where a run's secrets may be. */
function sourcesOf({ failures, information, state, output }: EndedRun, { params, warnings }: RunFacts): unknown[] {
  const searched = [...failures, ...warnings].slice(0, MAX_SEARCHED_FAILURES);
  return [params, information, state, output, ...searched.flatMap(({ cause, details }) => [cause, details])];
}

function hasInformation({ information }: EndedRun): boolean {
  return Object.keys(information).length > 0;
}

function contentsOf(result: EndedRun, { params, warnings }: RunFacts, options: LogOptions): Contents {
  return {
    failures: {
      errors: result.failures.filter(({ kind }) => kind === 'error'),
      exceptions: result.failures.filter(({ kind }) => kind === 'exception'),
      warnings,
    },
    data: {
      information: hasInformation(result) ? result.information : undefined,
      params: options.params ? params : undefined,
      state: options.state ? result.state : undefined,
      output: options.output ? result.output : undefined,
    },
    trace: result.trace,
  };
}
