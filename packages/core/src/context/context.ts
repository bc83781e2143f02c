import { inspect } from 'node:util';
import type { JobOptions } from '../interfaces/dispatcher';
import { warnOfUnknownOptions } from '../run/unknown-options';
import type { InnerRunOptions, RunOptions } from '../interfaces/run-options';
import type { ErrorDetails } from '../result/failure';
import type { Result } from '../result/result';
import type { Call } from '../run/call';
import { idempotencyKeyOf } from '../run/identity/ambiguity';
import { NOT_DATA } from '../run/identity/params-digest';
import { clientOf } from '../transaction/ambient';
import type { ContextTypes, Declared, InstanceOf, OutputOf, RunArguments, StepsOf, Typed } from './inference';
import { StepExit } from './step-exit';

/** What `@Around` and `@Within` methods call to run what they wrap. It never rejects. */
export type Next = () => Promise<Result>;

// Not an interface, which a user's declaration file would have to name.
type Fail = {
  (key: string, message: string, details?: ErrorDetails): never;
  (message: string, details?: ErrorDetails): never;
};

// Only a record of `any` accepts interfaces and DTO classes. It is not exported, so that declaration files spell it out.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so a typed context can be passed to an untyped helper
type Unchecked = Record<string, any>;

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging,
   @typescript-eslint/no-unused-vars -- the interface only tells the compiler what `run` takes and gives */
export interface OperationContext<
  Params = Unchecked,
  Operation = unknown,
  Extra extends ContextTypes = ContextTypes,
> extends Typed<Params, Extra> {}

let callOf: (ctx: Typed<unknown, unknown>) => Call;

/**
 * What every method of an operation is given. Its methods are bound, so it can be destructured. Once its step is over
 * it cannot change the Result, and an error added through it goes to the reporter.
 *
 * @example
 * type Ctx = OperationContext<NewProfile, CreateProfile>;
 *
 * \@Step()
 * create({ params, fail }: Ctx) { return params.age < 18 ? fail('age', 'is too low') : this.profiles.insert(params); }
 */
export class OperationContext<Params = Unchecked, Operation = unknown, Extra extends ContextTypes = ContextTypes> {
  /* eslint-enable */
  readonly #call: Call;

  static {
    callOf = (ctx) => (ctx as OperationContext).#call;
  }

  /** The runner makes contexts. For a unit test, `opera-steps/testing` makes one. */
  constructor(call: never) {
    this.#call = call;
  }

  /** What the caller passed, as a shallow frozen copy. A class instance is passed as it is, and is not frozen. */
  get input(): Readonly<Declared<Extra, 'input', Params>> {
    return this.#call.run.input as never;
  }

  /** The input, until a schema or `@Before` replaces it. */
  get params(): Params {
    return this.#call.run.params as Params;
  }

  /** The runner's, the class's and the call's dependencies, as a shallow frozen copy. */
  get dependencies(): Readonly<Declared<Extra, 'dependencies', Record<string, unknown>>> {
    return this.#call.run.settings.dependencies as never;
  }

  /** Earlier steps' values. A step that has not run is `undefined`, whatever its type says. */
  get steps(): StepsOf<Operation> {
    return (this.#call.frame.view?.steps ?? this.#call.run.steps) as StepsOf<Operation>;
  }

  /** A scratch object for this run alone. */
  get state(): Declared<Extra, 'state', Record<string, unknown>> {
    return this.#call.frame.state as never;
  }

  /** The Result's output so far. Assign to it, or return a value from the step named `output`. */
  get output(): Declared<Extra, 'output', unknown> | undefined {
    return this.#call.run.output as never;
  }

  set output(value: Declared<Extra, 'output', unknown> | undefined) {
    const { open, method, frame } = this.#call;
    if (open && method.kind.name !== 'afterCommit') frame.setOutput(value);
  }

  /** The Result as it stands. */
  get result(): Result {
    return this.#call.frame.resultSoFar();
  }

  /** The adapter's client, inside a transaction. */
  get transaction(): Declared<Extra, 'transaction', unknown> {
    return clientOf(this.#call) as never;
  }

  /** Fires when the run is aborted, or this step or the run times out. */
  get signal(): AbortSignal {
    return this.#call.cancellation?.signal ?? this.#call.run.idleSignal;
  }

  /** Counts from 1: the step's own retries, or else its transaction's. */
  get attempt(): number {
    return this.#call.frame.attempt;
  }

  /** The outermost run's id, as in its log record. */
  get runId(): string {
    return this.#call.run.runId;
  }

  /** A UUID for this step of this run. It survives retries and restarts, and changes once the step is undone. */
  get idempotencyKey(): string {
    return idempotencyKeyOf(this.#call);
  }

  /** Records an error. The step goes on, and the run halts after it. Duplicates collapse. */
  get addError(): (key: string, message: string, details?: ErrorDetails) => void {
    return (key, message, details) => this.#call.addError(key, message, details);
  }

  /** Calls `addError` for each message. */
  get addErrors(): (errors: Readonly<Record<string, string | readonly string[]>>) => void {
    return (errors) => {
      for (const [key, messages] of Object.entries(errors)) {
        for (const message of [messages].flat()) this.#call.addError(key, message);
      }
    };
  }

  /** Records an exception. The step goes on, and the run halts after it. */
  get addException(): (error: unknown) => void {
    return (error) => this.#call.addException(error);
  }

  /** Records an error, under `base` if no key is given, and leaves the step at once. */
  get fail(): Fail {
    return (first: string, second?: string | ErrorDetails, details?: ErrorDetails) => {
      if (typeof second === 'string') this.#call.addError(first, second, details);
      else this.#call.addError('base', first, second ?? details);
      throw new StepExit(this.#call, typeof second === 'string' ? second : first);
    };
  }

  /** Merges the object into `result.information`. */
  get addInformation(): (information: object) => void {
    return (information) => {
      if (this.#call.open) this.#call.run.addInformation(information);
    };
  }

  /** Ends this operation, but not its parent, after this step. It clears no failure. An open transaction commits. */
  get finish(): (output?: Declared<Extra, 'output', unknown>) => void {
    return (output) => {
      if (output !== undefined) this.output = output;
      if (this.#call.open) this.#call.frame.finished = true;
    };
  }

  /** An inner run. Its failure is this run's only if the step returns or unwraps it. */
  get run(): <Target extends object>(
    operation: Target,
    ...rest: RunArguments<Target, [options?: InnerRunOptions]>
  ) => Promise<Result<OutputOf<InstanceOf<Target>>>> {
    return ((operation: object, params?: unknown, options?: InnerRunOptions & Pick<RunOptions, 'idempotencyKey'>) => {
      warnOfUnknownOptions('ctx.run', options);
      const own = { key: options?.key, idempotencyKey: options?.idempotencyKey };
      return this.#call.run.settings.engine.run(this.#call, operation, params, own);
    }) as never;
  }

  /** A background run, dispatched when `@AfterCommit` would fire. If that fails, it counts as a hook's failure. */
  get start(): <Target extends object>(
    operation: Target,
    ...rest: RunArguments<Target, [options?: JobOptions]>
  ) => void {
    return ((operation: object, params?: unknown, options?: JobOptions) =>
      this.#call.run.settings.engine.start(this.#call, operation, params, options)) as never;
  }

  /** Queues a function as `@AfterCommit` queues a method. */
  get afterCommit(): (callback: () => unknown) => void {
    return (callback) => this.#call.run.settings.engine.afterCommit(this.#call, callback);
  }
}

Object.defineProperty(OperationContext.prototype, NOT_DATA, { value: true });

Object.defineProperty(OperationContext.prototype, inspect.custom, {
  value(this: OperationContext): object {
    const { run, method } = callOf(this);
    return { operation: run.operation, step: method.name, params: run.params, steps: run.steps };
  },
});

/** For the steps that `organize` and `pipe` generate. */
export function callOfContext(ctx: Typed<unknown, unknown>): Call {
  return callOf(ctx);
}
