import type { MaybePromise } from '../support/maybe-async';
import { issue, MAX_ISSUES } from './issues';
import type { Wording } from './messages';
import type { Issue } from './schema';

/** Collects the errors of one check, of which some arrive late, and gives them back in the order of the fields. */
export class Findings {
  readonly #byTurn = new Map<number, Map<string, Issue>>();
  readonly #pending: Promise<unknown>[] = [];
  #turns = 0;
  #count = 0;
  #crash: { thrown: unknown } | undefined;

  /** True once more checking could not change what is reported. */
  get enough(): boolean {
    return this.#count > MAX_ISSUES || this.#crash !== undefined;
  }

  /** Reserves a place in the order for one value's errors. */
  nextTurn(): number {
    return this.#turns++;
  }

  has(turn: number): boolean {
    return this.#byTurn.has(turn);
  }

  /** As in class-validator, a value has one error for each code, and the last message stands. */
  add(turn: number, key: string, { message, args }: Wording, code: string, context?: unknown): void {
    const issues = this.#byTurn.get(turn) ?? new Map<string, Issue>();
    if (!issues.has(code)) this.#count++;
    this.#byTurn.set(turn, issues.set(code, { ...issue(key, message, code, context), args }));
  }

  wait<Value>(promise: PromiseLike<Value>, then: (value: Value) => void): void {
    this.#pending.push(
      Promise.resolve(promise)
        .then(then)
        .catch((thrown: unknown) => this.crash(thrown)),
    );
  }

  /** Keeps the first exception until every async constraint has ended, so that none outlives the step. */
  crash(thrown: unknown): void {
    this.#crash ??= { thrown };
  }

  settle(): MaybePromise<Issue[]> {
    if (this.#pending.length > 0) return Promise.all(this.#pending.splice(0)).then(() => this.settle());
    if (this.#crash) throw this.#crash.thrown;
    if (this.#count === 0) return [];
    return [...this.#byTurn].sort(([a], [b]) => a - b).flatMap(([, issues]) => [...issues.values()]);
  }
}
