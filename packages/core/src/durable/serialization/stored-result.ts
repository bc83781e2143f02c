import type { Failure } from '../../result/failure';
import { type Result, resultFrom } from '../../result/result';
import { reviveFailure, type StoredFailure, storeFailure } from '../../result/stored-failure';
import { type ExceptionCode, withCode } from '../../support/errors';
import { messageOf } from '../../support/thrown';
import { COMMIT_UNKNOWN } from '../../transaction/database-errors';
import { CANNOT_SAVE } from '../errors';
import { pack, type Packed, unpack } from './codec';

/** The parts that are dropped, in this order, from a Result that cannot be stored whole. */
const PARTS = ['trace', 'state', 'information', 'executions', 'output'] as const;
const MAX_FAILURES = 20;
const MAX_TEXT = 500;

export type StoredResult = Pick<Result, 'operation' | 'runId' | 'status' | 'finished'> &
  Partial<Pick<Result, (typeof PARTS)[number] | 'replayed'>> & { readonly failures: readonly StoredFailure[] };

export function exceptionOf(operation: string, step: string, message: string, code: ExceptionCode): Failure {
  const cause = withCode(code, new Error(message));
  return { kind: 'exception', operation, step, key: `${operation}#${step}`, message, code, cause };
}

function problemWith(value: unknown, maxBytes: number): string | undefined {
  try {
    return void pack(value, maxBytes);
  } catch (thrown) {
    return messageOf(thrown);
  }
}

function shortened({ kind, operation, step, key, message, code }: StoredFailure): StoredFailure {
  const texts = { key: key.slice(0, MAX_TEXT), message: message.slice(0, MAX_TEXT) };
  return { kind, operation, step, ...texts, ...(typeof code === 'string' && { code }) };
}

/** Drops what cannot be stored, and adds an exception that says so. The run is over, so its status must be kept. */
function reduced(whole: StoredResult, maxBytes: number): StoredResult {
  const problems = new Map<string, string>();
  const kept: { -readonly [Part in keyof StoredResult]: StoredResult[Part] } = { ...whole };
  const leaveOut = (part: (typeof PARTS)[number], problem: string | undefined): void => {
    if (problem === undefined || kept[part] === undefined) return;
    kept[part] = undefined;
    problems.set(part, problem);
  };

  const inFailures = problemWith({ failures: whole.failures }, maxBytes);
  if (inFailures !== undefined) {
    kept.failures = whole.failures.slice(0, MAX_FAILURES).map(shortened);
    problems.set('failures in full', inFailures);
  }
  for (const part of PARTS) leaveOut(part, problemWith({ [part]: whole[part] }, maxBytes));
  for (const part of PARTS) leaveOut(part, problemWith(kept, maxBytes));

  // A missing trace needs no exception. Nor does a run that has already crashed with `cannot_save`.
  problems.delete('trace');
  if (problems.size === 0 || whole.failures.some(({ code }) => code === CANNOT_SAVE)) return kept;
  const [first] = problems.values();
  const message = `The run ended as '${whole.status}', but its Result lacks the ${[...problems.keys()].join(', ')}: ${first}`;
  const notice = storeFailure(exceptionOf(whole.operation, 'result', message, CANNOT_SAVE));
  return { ...kept, status: whole.status === 'ok' ? 'partial' : whole.status, failures: [...kept.failures, notice] };
}

export function packResult(result: Result, maxBytes: number, hasTrace = true): Packed<StoredResult> {
  const { operation, runId, status, finished, output, information, state, executions } = result;
  const trace = hasTrace ? result.trace : undefined;
  const failures = result.failures.map(storeFailure);
  const whole = {
    operation,
    runId,
    status,
    finished,
    output,
    information,
    state,
    executions,
    trace,
    failures,
    ...(result.replayed && { replayed: true }),
  };
  try {
    return pack(whole, maxBytes);
  } catch {
    return pack(reduced(whole, maxBytes), Infinity);
  }
}

export function unpackResult(packed: Packed<StoredResult>): Result {
  const stored = unpack(packed);
  const { operation, runId, status } = stored;
  const failures = stored.failures.map(reviveFailure);
  const mayHaveEffects =
    status === 'ok' || status === 'partial' || failures.some(({ code }) => code === COMMIT_UNKNOWN);

  const refuseRollback = (): Promise<Result<undefined>> => {
    const message = 'A run that ended on a worker cannot be undone from its Result. Start an operation that undoes it.';
    const refusal = exceptionOf(operation, 'rollback', message, 'wrong_usage');
    return Promise.resolve(
      resultFrom({ operation, runId, status: 'crashed', failures: [refusal] }) as Result<undefined>,
    );
  };
  return resultFrom({ ...stored, failures }, mayHaveEffects ? refuseRollback : undefined);
}
