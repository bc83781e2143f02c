import type { Failure, HaltStatus, Status } from '../result/failure';
import type { Result } from '../result/result';
import { type ExceptionCode } from '../support/errors';
import type { Dictionary } from '../support/objects';
import type { Span } from '../trace/span';
import type { Scope } from '../transaction/scope';
import type { Cancellation } from './cancellation';
import type { Repeat } from './identity/repeat';
import { Journal } from './journal';
import type { Lineage } from './lineage';
import type { Run } from './run';

export interface Recorded {
  readonly failure: Failure;
  /** The status that the run gets if this is the first failure to halt it. */
  readonly status: HaltStatus;
  halts: boolean;
}

/** What the methods in a frame see in place of the run's own values. */
export interface View {
  readonly state: Dictionary;
  readonly steps?: Dictionary;
  wroteOutput?: boolean;
}

const NO_FAILURES: readonly Failure[] = Object.freeze([]);

export function statusOf(recorded: readonly Recorded[] | undefined): Status {
  return recorded?.length ? (recorded.find(({ halts }) => halts)?.status ?? 'partial') : 'ok';
}

export function failuresOf(recorded: readonly Recorded[] | undefined): readonly Failure[] {
  return recorded ? recorded.map(({ failure }) => failure) : NO_FAILURES;
}

/**
 * A part of a run: all of it, a block, a parallel branch or an attempt. It collects the failures, rollbacks and hooks
 * inside it. When it ends, its parent absorbs it, unless it is an attempt that will be repeated.
 */
export class Frame {
  recorded: Recorded[] | undefined = undefined;
  journal: Journal | undefined = undefined;
  halted = false;
  finished = false;
  /**
   * Whether the frame's work was kept or discarded, or else the frame that absorbed it. Work that ends late is treated
   * the same way.
   */
  disposition: 'open' | 'kept' | 'discarded' | Frame = 'open';

  scope: Scope | undefined = undefined;
  cancellation: Cancellation | undefined = undefined;
  /** Failures here do not halt the run. */
  tolerant = false;
  /** Other branches of the run may be running at the same time. */
  concurrent = false;
  attempt = 1;
  repeat: Repeat | undefined = undefined;
  view: View | undefined = undefined;
  /** Set for a rollback or a hook, which takes its idempotency key from what queued it. */
  lineage: Lineage | undefined = undefined;

  /** The index of the next task to start. */
  cursor = 0;
  /**
   * The span of the step that has just ended. Its end is reused as the next step's start, which saves reading the
   * clock.
   */
  lastSpan: Span | undefined = undefined;

  constructor(
    readonly run: Run,
    readonly parent: Frame | undefined,
    readonly span: Span | undefined,
  ) {}

  child(span: Span | undefined = this.span): Frame {
    const child = new Frame(this.run, this, span);
    child.finished = this.finished;
    child.scope = this.scope;
    child.cancellation = this.cancellation;
    child.tolerant = this.tolerant;
    child.concurrent = this.concurrent;
    child.attempt = this.attempt;
    child.repeat = this.repeat;
    child.view = this.view;
    child.lineage = this.lineage;
    return child;
  }

  get isHalted(): boolean {
    return this.halted || (this.parent !== undefined && this.parent.isHalted);
  }

  /** Whether the frame runs a rollback, an after-commit hook or `@Always`, outside the plan's order. */
  get isDeferred(): boolean {
    return this.lineage !== undefined;
  }

  /** Like `isDeferred`, and also true in the inner runs that such a method calls. */
  get isInDeferred(): boolean {
    return this.isDeferred || (this.run.caller?.frame.isInDeferred ?? false);
  }

  get state(): Dictionary {
    return this.view?.state ?? this.run.state;
  }

  setOutput(output: unknown): void {
    if (this.view) this.view.wroteOutput = true;
    if (!this.run.sealed) this.run.output = output;
  }

  openJournal(): Journal {
    return (this.journal ??= new Journal());
  }

  record(recorded: Recorded): void {
    (this.recorded ??= []).push(recorded);
    if (recorded.halts) this.halted = true;
  }

  /** Records a failure for the first time, so an exception is also queued for the reporter. */
  raise(failure: Failure, status: HaltStatus, halts: boolean): void {
    this.record({ failure, status, halts });
    const { reporter } = this.run.settings;
    if (reporter && failure.kind === 'exception') this.openJournal().reports.push({ failure, reporter });
  }

  /** Records an exception that no step threw, keyed `Class#<step>`. It always halts the run. */
  crash(step: string, cause: unknown, code?: ExceptionCode): void {
    this.raise(this.run.exception(step, cause, code), 'crashed', true);
  }

  /** Whether the run was aborted, in which case it is halted here, before `step`. */
  haltIfAborted(step: string): boolean {
    const { cancellation } = this;
    if (!cancellation?.poll()) return false;
    if (!this.isHalted) this.raise(this.run.exception(step, cancellation.reason, cancellation.code), 'aborted', true);
    return true;
  }

  absorb(child: Frame): void {
    child.disposition = this;
    this.finished ||= child.finished;
    if (child.journal) this.openJournal().add(child.journal);
    if (child.recorded) for (const recorded of child.recorded) this.record(recorded);
  }

  /** This frame and those around it, the outermost first. */
  chain(): Frame[] {
    return this.parent ? [...this.parent.chain(), this] : [this];
  }

  resultSoFar(): Result {
    const frames = [...new Set([this.run.frame, ...this.chain()])];
    const finished = frames.some((frame) => frame.finished);
    return this.run.toResult(
      frames.flatMap((frame) => frame.recorded ?? []),
      finished,
    );
  }
}
