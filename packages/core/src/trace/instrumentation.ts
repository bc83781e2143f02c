import type { Failure } from '../result/failure';
import type { TraceKind, TraceOutcome } from '../result/trace-node';

/** A run, block, step, hook or rollback that is about to start. */
export interface Unit {
  readonly kind: TraceKind;
  readonly name: string;
  readonly operation: string;
  readonly runId: string;
}

/** How a unit ended. */
export interface UnitEnd {
  readonly outcome: TraceOutcome;
  /** The errors and exceptions recorded inside it. */
  readonly failures: readonly Failure[];
}

/**
 * Watches runs without being able to change them.
 *
 * @example
 * const timing: Instrumentation = {
 *   async around({ operation, name }, next) {
 *     const start = performance.now();
 *     const { outcome } = await next();
 *     console.log(operation, name, outcome, performance.now() - start);
 *   },
 * };
 */
export interface Instrumentation {
  /** Call `next` before the first `await`; otherwise the runner calls it for you. It never rejects. */
  around(unit: Unit, next: () => Promise<UnitEnd>): unknown;
  /** Called inside an outermost run. The ids go into its log record. */
  traceIds?(): { traceId: string; spanId: string } | undefined;
  /** Called where a background run is started. What it returns travels with the job. */
  capture?(): Record<string, string>;
  /** Runs a background run in the context that `capture` described. */
  restore?<T>(captured: Record<string, string>, run: () => T): T;
}
