import type { Failure } from '../result/failure';
import type { Reporter } from '../result/reporter';
import type { Report } from '../run/journal';
import type { Run } from '../run/run';
import { guarded, warn } from '../support/warn';

function asError({ kind, cause, key, message }: Failure): unknown {
  // eslint-disable-next-line no-restricted-syntax -- the failure is the user's own
  return kind === 'exception' ? cause : new Error(`${key}: ${message}`);
}

export function report(run: Run, reporter: Reporter, error: unknown, { operation, step, message }: Failure): void {
  const observer = `The reporter, when told of ${operation}#${step} (${message}),`;
  guarded(observer, () => reporter.error(error, { operation, step, runId: run.runId }));
}

export function flushReports(run: Run, reports: readonly Report[]): void {
  // One abort fails a step in each of the nested runs, but should be reported only once.
  const aborts = new Set<unknown>();
  for (const { failure, reporter } of reports) {
    if (aborts.has(failure.cause)) continue;
    if (failure.code === 'aborted' || failure.code === 'timeout') aborts.add(failure.cause);
    report(run, reporter, failure.cause, failure);
  }
}

/**
 * Reports and logs a failure that no Result will show. `reported` means that the reporter has its exceptions already.
 */
export function reportStray(run: Run, failure: Failure, reported = false): void {
  const { reporter } = run.settings;
  if (reporter && !(reported && failure.kind === 'exception')) report(run, reporter, asError(failure), failure);
  logStray(run, failure);
  if (!reporter && !run.root.settings.log)
    warn('unreported_failure', `${failure.operation}#${failure.step} failed outside any Result: ${failure.message}`);
}

/**
 * Adds the failure to the warnings in the run's log record, or logs it separately if that record is already written.
 */
export function logStray(run: Run, failure: Failure): void {
  const { log } = run.root.settings;
  if (log && run.root.sealed) log.stray(failure, run.runId);
  else if (log) run.shared.warnings.push(failure);
}
