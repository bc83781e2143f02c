import { AsyncLocalStorage } from 'node:async_hooks';

/** Marks the code that some work calls, directly or not, for as long as that work lasts. */
export class Within {
  // One storage for all: each one in use slows every promise in the process.
  static readonly #storage = new AsyncLocalStorage<Mark>();

  get isInside(): boolean {
    let mark = Within.#storage.getStore();
    while (mark && !(mark.owner === this && mark.lasts)) mark = mark.outer;
    return mark !== undefined;
  }

  async run<T>(work: () => PromiseLike<T>): Promise<T> {
    let outer = Within.#storage.getStore();
    while (outer && !outer.lasts) outer = outer.outer;
    const mark = { owner: this, lasts: true, outer };
    try {
      return await Within.#storage.run(mark, async () => work());
    } finally {
      mark.lasts = false;
    }
  }
}

interface Mark {
  readonly owner: Within;
  readonly lasts: boolean;
  readonly outer: Mark | undefined;
}

/** Gives one connection to one user at a time, in the order of asking. */
export class Turns {
  readonly #holder = new Within();
  #last: Promise<void> = Promise.resolve();

  /** Whether the calling code was called by `hold`'s work, and so would wait for itself. */
  get isHeld(): boolean {
    return this.#holder.isInside;
  }

  /** Resolves to the way to end the turn. */
  take(): Promise<() => void> {
    const previous = this.#last;
    let end: () => void;
    this.#last = new Promise((resolve) => (end = resolve));
    return previous.then(() => end);
  }

  async run<T>(work: () => PromiseLike<T>): Promise<T> {
    const end = await this.take();
    try {
      return await work();
    } finally {
      end();
    }
  }

  /** Like `run`, but the code that `work` calls shares the turn. */
  async hold<T>(work: () => PromiseLike<T>): Promise<T> {
    return this.isHeld ? work() : this.run(() => this.#holder.run(work));
  }
}
