import type { Failure } from '../result/failure';
import { type Execution, type Result, type ResultSource, RunResult } from '../result/result';
import type { TraceNode } from '../result/trace-node';
import { randomUUID } from '../support/crypto';
import { type ExceptionCode, ownCodeOf } from '../support/errors';
import { assignOwn, type Dictionary } from '../support/objects';
import { messageOf } from '../support/thrown';
import { type Span, traceOf } from '../trace/span';
import type { Call } from './call';
import { failuresOf, Frame, type Recorded, statusOf } from './frame';
import type { Identity } from './identity/identity';
import type { RunInterceptor } from './interceptor';
import { type Journal, latestOrder } from './journal';
import { descend, type Lineage } from './lineage';
import type { Compiled, Method } from './method';
import type { Settings } from './settings';
import { Shared } from './shared';

let started = 0;

/** One execution of one operation. */
export class Run implements ResultSource {
  readonly frame: Frame;
  readonly root: Run;
  readonly depth: number;
  /** Higher for a run that started later. */
  readonly serial: number = ++started;
  readonly orderAtStart: number = latestOrder();

  /** Set for an inner run that has a key, or whose step may be repeated. */
  identity: Identity | undefined = undefined;
  instance: object | undefined = undefined;
  input: unknown = undefined;
  /** The input as `@Before` left it, which is what schemas check. For a method operation, the arguments it will get. */
  unchecked: unknown = undefined;
  params: unknown = undefined;
  /** Whether `params` is a schema's clean value. */
  validated = false;
  output: unknown = undefined;
  /** Steps that returned a suspicious value, with the warning to give if no later step reads it. */
  unread: Map<Method, { readonly value: unknown; readonly warning: string }> | undefined = undefined;
  readonly steps: Dictionary = {};
  /** By the method's index, so that parallel and repeated steps appear once each, in plan order. */
  readonly executed: (Execution | undefined)[];
  /** The index of the last method that the plan came to. */
  reached = -1;
  /** The rollbacks and hooks that remained when the run ended, for `result.rollback()`. */
  finalJournal: Journal | undefined = undefined;
  /** Set once the Result has been made. Nothing may change it afterwards. */
  sealed = false;

  #shared: Shared | undefined = undefined;
  #state: Dictionary | undefined = undefined;
  #information: Dictionary | undefined = undefined;
  #lazy: { lineage?: Lineage; idleSignal?: AbortSignal; finalState?: Dictionary } | undefined = undefined;

  constructor(
    public compiled: Compiled,
    public settings: Settings,
    span: Span | undefined,
    /** The call that started this inner run, and which of that call's inner runs this is. */
    readonly caller: Call | undefined,
    private readonly ordinal: number,
  ) {
    this.frame = new Frame(this, undefined, span);
    this.root = caller ? caller.run.root : this;
    this.depth = caller ? caller.run.depth + 1 : 0;
    this.executed = compiled.nothingExecuted.slice();
  }

  get operation(): string {
    return this.compiled.name;
  }

  /** What all the runs under one outermost run have in common. */
  get shared(): Shared {
    return (this.root.#shared ??= new Shared());
  }

  /** `shared`, without allocating it. */
  get sharedIfAny(): Shared | undefined {
    return this.root.#shared;
  }

  get interceptor(): RunInterceptor | undefined {
    return this.root.#shared?.interceptor ?? this.settings.interceptor;
  }

  get runId(): string {
    return (this.shared.runId ??= randomUUID());
  }

  get replayed(): boolean {
    return this.sharedIfAny?.isReplayed ?? false;
  }

  get state(): Dictionary {
    return (this.#state ??= {});
  }

  set state(state: Dictionary) {
    this.#state = state;
  }

  get finalState(): Dictionary {
    return this.#lazy?.finalState ?? this.state;
  }

  /** An abandoned step may still write to `state`, so the Result gets a copy. */
  detachState(): void {
    (this.#lazy ??= {}).finalState = assignOwn({}, this.state);
  }

  get information(): Dictionary {
    return (this.#information ??= {});
  }

  get lineage(): Lineage {
    const { caller } = this;
    return ((this.#lazy ??= {}).lineage ??= caller
      ? descend(caller.lineage, `${this.ordinal}:${this.operation}`, this.sharedIfAny?.generations)
      : { path: '', seed: this.runId });
  }

  set lineage(lineage: Lineage) {
    (this.#lazy ??= {}).lineage = lineage;
  }

  /** Like the lineage's path, but by position, and so the same in another run of the same work with other ids. */
  get position(): string {
    const { caller } = this;
    return caller ? `${caller.run.position}/${caller.method.name}/${this.ordinal}:${this.operation}` : '';
  }

  /** The signal of a run that nothing can abort. */
  get idleSignal(): AbortSignal {
    return ((this.#lazy ??= {}).idleSignal ??= new AbortController().signal);
  }

  addInformation(information: object): void {
    if (!this.sealed) assignOwn(this.information, information);
  }

  exception(step: string, cause: unknown, code: ExceptionCode | undefined = ownCodeOf(cause)): Failure {
    const { operation } = this;
    const key = `${operation}#${step}`;
    return { kind: 'exception', operation, step, key, message: messageOf(cause), ...(code && { code }), cause };
  }

  toResult(recorded: readonly Recorded[] | undefined, finished: boolean): Result {
    return new RunResult(statusOf(recorded), this.output, finished, failuresOf(recorded), this) as Result;
  }

  executions(): readonly Execution[] {
    return this.executed.filter((execution) => execution !== undefined);
  }

  trace(): TraceNode | undefined {
    return this.frame.span && traceOf(this.frame.span);
  }

  rollback(): Promise<Result<undefined>> {
    return this.settings.engine.rollback(this);
  }
}
