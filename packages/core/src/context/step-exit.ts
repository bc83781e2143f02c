import type { Call } from '../run/call';

/** How `ctx.fail` leaves a step. Not an Error, whose stack trace would cost more than the whole run. */
export class StepExit {
  readonly name = 'StepExit';
  readonly #call: Call;

  constructor(
    call: Call,
    readonly message: string,
  ) {
    this.#call = call;
  }

  static callOf(thrown: unknown): Call | undefined {
    return typeof thrown === 'object' && thrown !== null && #call in thrown ? thrown.#call : undefined;
  }
}
