import { catchError, concatMap, isObservable, map, type Observable, of } from 'rxjs';
import { type FailureResult, OperationFailedError, type Result } from '../../../core/src/index.js';
import { haltingThrow, isResult, outputOrThrow, warn } from '../../../core/src/internal/nestjs.js';
import type { OperationsModuleOptions } from '../options.js';
import { exceptionFor } from './exception-for.js';
import { problemOf } from './problem.js';

/** Turns what a handler returned or threw into what its transport is to send. Anything but a Result passes. */
export class Responder {
  constructor(
    private readonly options: OperationsModuleOptions,
    private readonly transport: string,
  ) {}

  readonly returned = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (isResult(value)) return this.#respond(value);
    if (value instanceof Promise || 'then' in value) return this.#settle(value);
    if (isObservable(value)) return this.stream(value);
    return Array.isArray(value) && value.some(isResult) ? value.map((item) => this.#item(item)) : value;
  };

  /** `unwrap()` also throws for a partial run. The handler was cut short then, so the output is not its answer. */
  readonly threw = (thrown: unknown): unknown => {
    if (thrown instanceof OperationFailedError && thrown.result.status !== 'partial') {
      return this.#respond(thrown.result);
    }
    throw thrown;
  };

  stream(values: Observable<unknown>): Observable<unknown> {
    return values.pipe(
      map((value) => () => this.returned(value)),
      catchError((thrown: unknown) => of(() => this.threw(thrown))),
      concatMap(async (answer) => answer()),
      // Nest has unpacked the handler's own Observable by now, and would take an output that is one for a value.
      concatMap((answer) => (isObservable(answer) ? answer : of(answer))),
    );
  }

  #settle(value: object): unknown {
    const { then } = value as Partial<PromiseLike<unknown>>;
    return typeof then === 'function' ? Promise.resolve(value).then(this.returned, this.threw) : value;
  }

  #respond(result: Result): unknown {
    const { respond } = this.options;
    return respond ? respond(result, () => this.#byDefault(result)) : this.#byDefault(result);
  }

  #byDefault(result: Result): unknown {
    if (this.options.thrown === 'rethrow') rethrow(result);
    if (!this.#hasHalted(result)) return result.output;
    throw exceptionFor(this.transport, problemOf(result, this.options.statuses), result);
  }

  /** Maps one item of an array by itself, because one HTTP status cannot describe runs of which only some committed. */
  #item(item: unknown): unknown {
    if (!isResult(item)) return item;
    return this.#hasHalted(item) ? problemOf(item, this.options.statuses) : item.output;
  }

  /**
   * The response hides exceptions and a partial run's errors, so this also warns of those that nothing else will log.
   */
  #hasHalted(result: Result): result is FailureResult {
    const { logger, reporter } = this.options;
    if (logger === false) {
      for (const { kind, operation, step, message } of result.failures) {
        const isUnreported = kind === 'exception' ? !reporter : result.status === 'partial';
        if (isUnreported) warn('unreported_failure', `${operation}#${step} failed in run ${result.runId}: ${message}`);
      }
    }
    return result.status !== 'ok' && result.status !== 'partial';
  }
}

/**
 * Throws what halted the run. A crash with no thrown value, such as a lost COMMIT, must reach the error tracker too.
 */
function rethrow(result: Result): void {
  if (result.status === 'crashed' || haltingThrow(result)) outputOrThrow(result);
}
