import { LONGEST_TIMER } from '../plan/check-options';
import { withCode } from '../support/errors';
import { now } from '../trace/span';

interface SignalWatch {
  readonly listeners: Set<() => void>;
  readonly fire: () => void;
}

// Each signal gets one listener, however many runs share it. Node warns past ten, and searches them all on each change.
const watches = new WeakMap<AbortSignal, SignalWatch>();

function watch(signal: AbortSignal, listener: () => void): () => void {
  const listeners = new Set<() => void>();
  const shared = watches.get(signal) ?? { listeners, fire: () => listeners.forEach((each) => each()) };
  if (shared.listeners.size === 0) signal.addEventListener('abort', shared.fire);
  watches.set(signal, shared);
  shared.listeners.add(listener);
  return () => {
    shared.listeners.delete(listener);
    if (shared.listeners.size === 0) signal.removeEventListener('abort', shared.fire);
  };
}

/** An abort signal that costs little until someone asks for the real `AbortSignal`. */
export class Cancellation {
  aborted = false;
  reason: unknown;
  code: 'aborted' | 'timeout' = 'aborted';

  readonly #parent: Cancellation | undefined;
  readonly #listeners = new Set<() => void>();
  readonly #cleanups: (() => void)[] = [];
  #controller: AbortController | undefined;
  #deadline: { readonly at: number; readonly expire: () => void } | undefined;

  constructor(parent: Cancellation | undefined) {
    this.#parent = parent;
    if (parent) this.#cleanups.push(parent.onAbort(() => this.#abort(parent.reason, parent.code)));
  }

  follow(signal: AbortSignal): this {
    if (signal.aborted) this.#abort(signal.reason, 'aborted');
    else this.#cleanups.push(watch(signal, () => this.#abort(signal.reason, 'aborted')));
    return this;
  }

  expireIn(milliseconds: number, what: string): this {
    const expire = (): void => {
      const error = withCode('timeout', new Error(`${what} timed out after ${milliseconds} ms`));
      this.#abort(Object.assign(error, { name: 'TimeoutError' }), 'timeout');
    };
    this.#deadline = { at: now() + milliseconds, expire };
    if (milliseconds <= LONGEST_TIMER) {
      const timer = setTimeout(expire, milliseconds);
      this.#cleanups.push(() => clearTimeout(timer));
    }
    return this;
  }

  /** Also notices a deadline that passed while busy steps kept the timer from firing. */
  poll(): boolean {
    this.#parent?.poll();
    if (!this.aborted && this.#deadline && now() >= this.#deadline.at) this.#deadline.expire();
    return this.aborted;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.aborted) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** Calls the listener on abort, or at once if already aborted. Returns a function that removes it. */
  onAbort(listener: () => void): () => void {
    if (this.aborted) listener();
    else this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  dispose(): void {
    this.#deadline = undefined;
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  #abort(reason: unknown, code: Cancellation['code']): void {
    if (this.aborted) return;
    this.aborted = true;
    this.reason = reason;
    this.code = code;
    // The runner's listeners go first, so that a step which throws on the signal has been abandoned by then.
    for (const listener of this.#listeners) listener();
    this.#controller?.abort(reason);
  }
}

/** Settles as `work` does, or resolves to nothing on an abort. */
export function untilAborted<T>(cancellation: Cancellation | undefined, work: PromiseLike<T>): Promise<T | undefined> {
  let stopListening: (() => void) | undefined;
  return new Promise<T | undefined>((resolve, reject) => {
    work.then(resolve, reject);
    stopListening = cancellation?.onAbort(() => resolve(undefined));
  }).finally(() => stopListening?.());
}

/** Waits, but not past an abort, and leaves no timer behind. */
export async function pause(milliseconds: number, cancellation: Cancellation | undefined): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await untilAborted(cancellation, new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))));
  clearTimeout(timer);
}
