import { Within } from './within';

interface Waiter {
  readonly wake: () => void;
  next?: Waiter;
}

/** Gives one connection to one user at a time, in the order of asking. */
export class Turns {
  readonly #holder = new Within();
  #isTaken = false;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  /** Whether the calling code was called by `hold`'s work, and so would wait for itself. */
  get isHeld(): boolean {
    return this.#holder.isInside;
  }

  /** Returns something to wait for, unless the turn is the caller's at once. Either way, `end` must follow. */
  take(): Promise<void> | undefined {
    if (!this.#isTaken) return void (this.#isTaken = true);
    return new Promise((wake) => {
      const waiter = { wake };
      if (this.#first && this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
    });
  }

  end(): void {
    const waiter = this.#first;
    this.#first = waiter?.next;
    if (waiter) waiter.wake();
    else this.#isTaken = false;
  }

  async run<T>(work: () => PromiseLike<T>): Promise<T> {
    await this.take();
    try {
      return await work();
    } finally {
      this.end();
    }
  }

  /** For one who has the turn already: the code that `work` calls shares it. */
  share<T>(work: () => PromiseLike<T>): Promise<T> {
    return this.#holder.run(work);
  }

  /** Like `run`, but the code that `work` calls shares the turn. */
  async hold<T>(work: () => PromiseLike<T>): Promise<T> {
    return this.isHeld ? work() : this.run(() => this.share(work));
  }
}
