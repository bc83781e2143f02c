import type { LogRecord } from '../../../core/src/index';
import { type LoggedFailure, reasonOf, shorten } from '../../../core/src/internal/cli';

export interface ErrorCount {
  readonly step: string;
  /** The first of the messages counted together. */
  readonly message: string;
  count: number;
}

const MAX_KINDS = 20_000;
const MAX_MESSAGE = 200;
/** Numbers and ids, which make one fault look like many. */
const VARYING = /\b[\da-f]{8}-[\da-f-]{27}\b|\b[a-z_]*\d\w*/gi;

/** Counts failures by operation, step and message. */
export class CommonErrors {
  #kinds = new Map<string, ErrorCount & { operation: string }>();

  add({ operation, errors = [], exceptions = [], warnings = [] }: LogRecord): void {
    for (const failure of [...errors, ...exceptions, ...warnings]) {
      this.#count(failure.operation, failure.step, failure);
      if (failure.operation !== operation) this.#count(operation, `${failure.operation}.${failure.step}`, failure);
    }
  }

  /** Each operation's errors, commonest first. */
  byOperation(): Map<string, ErrorCount[]> {
    const grouped = new Map<string, ErrorCount[]>();
    for (const [, { operation, ...error }] of this.#ranked()) {
      const errors = grouped.get(operation) ?? [];
      errors.push(error);
      grouped.set(operation, errors);
    }
    return grouped;
  }

  #count(operation: string, step: string, failure: LoggedFailure): void {
    const message = shorten(reasonOf(failure), MAX_MESSAGE);
    const key = `${operation}\n${step}\n${failure.code}\n${message.replace(VARYING, '#')}`;
    const known = this.#kinds.get(key);
    if (known) known.count++;
    else this.#kinds.set(key, { operation, step, message, count: 1 });
    // When every message differs, the rarest are forgotten, so that memory stays flat.
    if (this.#kinds.size > MAX_KINDS) this.#kinds = new Map(this.#ranked().slice(0, MAX_KINDS / 2));
  }

  #ranked() {
    return [...this.#kinds].sort(([, a], [, b]) => b.count - a.count);
  }
}
