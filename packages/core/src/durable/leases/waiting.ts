import { type ErrorDetails, errorOf, type HaltStatus } from '../../result/failure';
import { Cancellation, pause, untilAborted } from '../../run/cancellation';
import type { Frame } from '../../run/frame';
import { backoff } from '../../support/backoff';
import { type KeyCode } from '../../support/errors';
import type { CheckpointStore } from '../store';

const LONGEST_PAUSE_MS = 100;
/** After passing a lease among its own runs for this long, a process pauses so that another's poll can find it free. */
const LONGEST_STREAK_MS = 1000;

const BUSY = {
  idempotencyKey: 'Another run with this idempotency key has not ended yet.',
  lock: 'Another run holds a lock that this one needs.',
};

type Details = ErrorDetails & { code: KeyCode };

export function fail(frame: Frame, step: string, message: string, details: Details, status?: HaltStatus): void {
  frame.raise(errorOf(frame.run.operation, step, 'base', message, details), status ?? 'failed', true);
}

/**
 * Gives `wait` up to `limit` milliseconds, shows that in the trace, and halts the frame unless it resolves to true.
 * A job does not wait here: it goes back to its queue, which frees the worker's slot.
 */
export async function waitFor(
  frame: Frame,
  step: keyof typeof BUSY,
  limit: number,
  job: CheckpointStore | undefined,
  wait: (deadline: Cancellation) => Promise<boolean>,
): Promise<void> {
  if (frame.haltIfAborted(step)) return;
  if (job?.postpone?.(limit)) {
    frame.run.shared.isPostponed = true;
    return frame.record({ failure: frame.run.exception(step, BUSY[step], 'aborted'), status: 'aborted', halts: true });
  }
  const span = frame.span?.open('wait', step);
  const deadline = new Cancellation(frame.cancellation).expireIn(job ? 0 : limit, step);
  const isDone = await wait(deadline).finally(() => (deadline.dispose(), span?.close('crashed')));
  const isAborted = !isDone && frame.haltIfAborted(step);
  if (!isDone && !isAborted) fail(frame, step, BUSY[step], { code: 'busy', httpStatus: 409 });
  span?.close(isDone ? 'ok' : isAborted ? 'aborted' : 'failed', isDone ? undefined : BUSY[step]);
}

/** Resolves to whether the turn came before the deadline. */
export async function waitForTurn({ ready }: Turn, deadline: Cancellation): Promise<boolean> {
  return !ready || (await untilAborted(deadline, ready)) !== undefined;
}

/** Calls `attempt` until it succeeds or the deadline passes, and resolves to whether it succeeded. */
export async function poll(deadline: Cancellation, attempt: () => Promise<boolean>): Promise<boolean> {
  for (const longest of backoff(5, LONGEST_PAUSE_MS)) {
    if (await attempt()) return true;
    await pause(longest * (0.5 + Math.random() / 2), deadline);
    if (deadline.poll()) break;
  }
  return false;
}

/** A place in the queue for one lease. */
export interface Turn {
  /** Resolves when all who came earlier have left. It is missing if there are none. */
  readonly ready: Promise<number> | undefined;
  leave(): void;
}

/** Lines up the runs of this process that want the same lease, so that only the first of them asks the database. */
export class WaitQueues {
  /** For each lease, a promise that its last run has left. It gives the time since when the queue has been busy. */
  readonly #ends = new Map<string, Promise<number>>();

  join(id: string): Turn {
    const ready = this.#ends.get(id)?.then(async (since) => {
      if (Date.now() - since < LONGEST_STREAK_MS) return since;
      await pause(LONGEST_PAUSE_MS, undefined);
      return Date.now();
    });
    let leave!: () => void;
    const left = new Promise<void>((resolve) => (leave = resolve));
    const end = Promise.all([ready ?? Date.now(), left]).then(([since]) => {
      if (this.#ends.get(id) === end) this.#ends.delete(id);
      return since;
    });
    this.#ends.set(id, end);
    return { ready, leave };
  }
}
