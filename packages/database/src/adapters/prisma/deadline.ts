import { transactionError } from '../../../../core/src/internal/database';

function expiredError(timeout: number): Error {
  const message =
    `The transaction has expired: it took over ${timeout} ms. ` +
    'Do less in it, or raise the limit with @Transaction({ options: { timeout } }).';
  return Object.assign(transactionError(message), { code: 'P2028' });
}

export const NO_TIMEOUT: number = 2 ** 31 - 1;

/** Our timer for a Prisma transaction's `timeout`. With no `timeout` it never fires. */
export class Deadline {
  #timer: NodeJS.Timeout | undefined;
  #onExpiry: ((error: Error) => unknown) | undefined;
  /** The timeouts of the nested transactions that are open. */
  readonly #nested: number[] = [];

  constructor(
    private readonly timeout: number | undefined,
    /** Asked once, when `timeout` has passed. It may grant more time. */
    private readonly extension: () => number | undefined,
  ) {}

  start(onExpiry: (error: Error) => unknown): void {
    this.#onExpiry = onExpiry;
    this.#restart();
  }

  stop(): void {
    this.#onExpiry = undefined;
    clearTimeout(this.#timer);
  }

  /** Gives a nested `$transaction` the timeout that it asks for. The outer timeout starts again afterwards. */
  async during<T>(timeout: number | undefined, work: () => PromiseLike<T>): Promise<T> {
    if (timeout === undefined) return work();
    this.#nested.push(timeout);
    this.#restart();
    try {
      return await work();
    } finally {
      this.#nested.splice(this.#nested.indexOf(timeout), 1);
      this.#restart();
    }
  }

  #restart(extension?: number): void {
    clearTimeout(this.#timer);
    const onExpiry = this.#onExpiry;
    if (!this.timeout || !onExpiry) return;
    const timeout = Math.min(
      this.#nested.length > 0 ? Math.max(...this.#nested) : (extension ?? this.timeout),
      NO_TIMEOUT,
    );
    this.#timer = setTimeout(() => {
      const more = extension || this.#nested.length > 0 ? undefined : this.extension();
      if (more) this.#restart(Math.max(more, timeout));
      else onExpiry(expiredError(timeout));
    }, timeout).unref();
  }
}
