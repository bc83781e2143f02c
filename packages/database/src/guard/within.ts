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
