import { inspect } from 'node:util';
import { randomUUID } from '../support/crypto';
import { typeError } from '../support/errors';
import { setOwn } from '../support/objects';
import type { Failure, Status } from './failure';
import { inspectResult } from './inspect-result';
import { OperationFailedError } from './operation-failed-error';
import type { TraceNode } from './trace-node';

/** A step's name; or, for an inner operation, its own executions (an array of them for many) under that name. */
export type Execution = string | { readonly [step: string]: readonly Execution[] | readonly (readonly Execution[])[] };

/** Where a Result finds the parts that most callers never read, and that are made only when asked for. */
export interface ResultSource {
  readonly operation: string;
  readonly runId: string;
  readonly replayed: boolean;
  readonly information: Record<string, unknown>;
  readonly finalState: Record<string, unknown>;
  executions(): readonly Execution[];
  trace(): TraceNode | undefined;
  rollback(): Promise<Result<undefined>>;
}

/** What `result.toJSON()` gives. It holds exception messages, so do not send it to a client as it is. */
export interface ResultJson<Output = unknown> {
  success: boolean;
  status: Status;
  output: Output | undefined;
  errors: Record<string, string[]>;
  exceptions: Record<string, string[]>;
  information: Record<string, unknown>;
  executions: readonly Execution[];
}

export interface MatchHandlers<Output, Returned> {
  success(output: Output): Returned;
  invalid?(result: FailureResult<Output>): Returned;
  /** By a failure's code. The first failure with a handler wins, and wins over `invalid`. */
  codes?: Readonly<Record<string, (result: FailureResult<Output>) => Returned>>;
  failure(result: FailureResult<Output>): Returned;
}

type Returns<Handler> = Handler extends (...args: never[]) => infer Returned ? Returned : never;
type Matched<Handlers> =
  Returns<Handlers[keyof Handlers]> | (Handlers extends { codes: infer Codes } ? Returns<Codes[keyof Codes]> : never);

/** The operation name of a Result that came from `Result.ok` or `Result.fail`, and not from a run. */
const FAKE = 'Result';

function messagesByKey(failures: readonly Failure[], kind: Failure['kind']): Record<string, string[]> {
  const sets = new Map<string, Set<string>>();
  for (const failure of failures) {
    if (failure.kind === kind) sets.set(failure.key, (sets.get(failure.key) ?? new Set<string>()).add(failure.message));
  }
  const messages: Record<string, string[]> = {};
  for (const [key, set] of sets) setOwn(messages, key, [...set]);
  return messages;
}

export class RunResult<Output = unknown> {
  /** No errors and no exceptions. Checking it narrows `output`. */
  readonly success: boolean;
  readonly failure: boolean;
  readonly status: Status;
  /** True after an early finish, where `output` may be unset. */
  readonly finished: boolean;
  readonly output: Output | undefined;

  readonly #failures: readonly Failure[];
  readonly #source: ResultSource;
  #made: { errors?: Record<string, string[]>; exceptions?: Record<string, string[]>; trace?: TraceNode } | undefined;

  constructor(status: Status, output: Output, finished: boolean, failures: readonly Failure[], source: ResultSource) {
    this.success = status === 'ok';
    this.failure = status !== 'ok';
    this.status = status;
    this.finished = finished;
    this.output = output;
    this.#failures = failures;
    this.#source = source;
  }

  static ok<Output = undefined>(output?: Output): SuccessResult<Output> {
    return resultFrom({ status: 'ok', output }) as SuccessResult<Output>;
  }

  static fail<Output = never>(
    errors: string | Readonly<Record<string, string | readonly string[]>>,
  ): FailureResult<Output> {
    const failures = Object.entries(typeof errors === 'string' ? { base: errors } : errors).flatMap(([key, messages]) =>
      [messages].flat().map((message): Failure => ({ kind: 'error', operation: FAKE, step: 'fail', key, message })),
    );
    if (failures.length === 0) throw typeError('Result.fail needs at least one error.');
    return resultFrom({ status: 'failed', failures }) as FailureResult<Output>;
  }

  /** The source of a Result, or undefined for any other value. */
  static sourceOf(value: unknown): ResultSource | undefined {
    return typeof value === 'object' && value !== null && #source in value ? value.#source : undefined;
  }

  get operation(): string {
    return this.#source.operation;
  }

  /** The id in the log record. Inner runs share the outermost run's. */
  get runId(): string {
    return this.#source.runId;
  }

  /** True if nothing ran, and this is the Result of an earlier run with the same idempotency key. */
  get replayed(): boolean {
    return this.#source.replayed;
  }

  /** Every error and exception, in order. */
  get failures(): readonly Failure[] {
    return this.#failures;
  }

  /** Messages by field. Any key is safe, `__proto__` too. For example, `{ 'items.0.qty': ['is too low'] }`. */
  get errors(): Record<string, string[]> {
    return ((this.#made ??= {}).errors ??= messagesByKey(this.#failures, 'error'));
  }

  /** Messages by step, such as `{ 'CreateProfile#create': ['connection lost'] }`. */
  get exceptions(): Record<string, string[]> {
    return ((this.#made ??= {}).exceptions ??= messagesByKey(this.#failures, 'exception'));
  }

  get information(): Record<string, unknown> {
    return this.#source.information;
  }

  /** The run's final scratch object. It is never printed, and logged only on request. */
  get state(): Record<string, unknown> {
    return this.#source.finalState;
  }

  /** The steps that started, `@Always` included, once each and in plan order. */
  get executions(): readonly Execution[] {
    return this.#source.executions();
  }

  /** Undefined when the runner has `trace: false`. */
  get trace(): TraceNode | undefined {
    return ((this.#made ??= {}).trace ??= this.#source.trace());
  }

  /** The output, or throws an `OperationFailedError`. Thrown inside a step, that fails the run with these failures. */
  unwrap(): Output {
    if (this.failure) throw new OperationFailedError(this as FailureResult<Output>);
    return this.output as Output;
  }

  /**
   * Calls `success` with the output. Otherwise it calls the first that applies of `codes`, `invalid` and `failure`.
   *
   * @example
   * result.match({ success: (order) => 201, invalid: () => 400, codes: { sold_out: () => 409 }, failure: () => 500 });
   */
  match<Handlers extends MatchHandlers<Output, unknown>>(handlers: Handlers): Matched<Handlers> {
    if (this.success) return handlers.success(this.output as Output) as Matched<Handlers>;
    const { codes = {}, invalid, failure } = handlers;
    const code = this.#failures.find(({ code }) => code !== undefined && Object.hasOwn(codes, code))?.code;
    const specific = (code !== undefined && codes[code]) || (this.status === 'invalid' && invalid);
    return (specific || failure).call(handlers, this as FailureResult<Output>) as Matched<Handlers>;
  }

  /** Undoes a run that did not halt. The Result that it resolves to is that of the undoing. */
  rollback(): Promise<Result<undefined>> {
    return this.#source.rollback();
  }

  toJSON(): ResultJson<Output> {
    const { success, status, output, errors, exceptions, information, executions } = this;
    return { success, status, output, errors, exceptions, information, executions };
  }
}

Object.defineProperty(RunResult, 'name', { value: 'Result' });
Object.defineProperty(RunResult.prototype, inspect.custom, { value: inspectResult });

/** A Result with no error and no exception. */
export interface SuccessResult<Output = unknown> extends RunResult<Output> {
  readonly success: true;
  readonly failure: false;
  readonly status: 'ok';
  readonly output: Output;
}

/** A Result with at least one error or exception. */
export interface FailureResult<Output = unknown> extends RunResult<Output> {
  readonly success: false;
  readonly failure: true;
  readonly status: Exclude<Status, 'ok'>;
}

/**
 * What a run came to.
 *
 * @example
 * const result = await runner.run(CreateProfile, body);
 * if (result.success) console.log(result.output.profile.id);
 * else console.log(result.status, result.errors);
 */
export type Result<Output = unknown> = SuccessResult<Output> | FailureResult<Output>;

/** `Result.ok(output)` and `Result.fail({ email: 'is taken' })` make Results for tests and fakes. */
export const Result = RunResult as unknown as Pick<typeof RunResult, 'ok' | 'fail'> & {
  readonly prototype: Result;
  [Symbol.hasInstance](value: unknown): value is Result;
};

export function isResult(value: unknown): value is Result {
  return RunResult.sourceOf(value) !== undefined;
}

export function isFake(result: Result): boolean {
  return result.operation === FAKE;
}

export type ResultData = Pick<RunResult, 'status'> &
  Partial<
    Pick<
      RunResult,
      | 'operation'
      | 'runId'
      | 'output'
      | 'finished'
      | 'failures'
      | 'information'
      | 'state'
      | 'executions'
      | 'trace'
      | 'replayed'
    >
  >;

/** A Result with no live run behind it: a fake, or one that came from another process. */
export function resultFrom(data: ResultData, rollback?: ResultSource['rollback']): Result {
  return new RunResult(data.status, data.output, data.finished ?? false, data.failures ?? [], {
    operation: data.operation ?? FAKE,
    runId: data.runId ?? randomUUID(),
    replayed: data.replayed ?? false,
    information: data.information ?? {},
    finalState: data.state ?? {},
    executions: () => data.executions ?? [],
    trace: () => data.trace,
    rollback: rollback ?? (() => Promise.resolve(RunResult.ok())),
  }) as Result;
}
