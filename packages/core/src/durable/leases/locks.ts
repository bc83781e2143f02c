import { inspect } from 'node:util';
import { type Cancellation, untilAborted } from '../../run/cancellation';
import type { Frame } from '../../run/frame';
import type { Run } from '../../run/run';
import { typeError, usageError, withCode } from '../../support/errors';
import { ignore } from '../../support/maybe-async';
import { warn } from '../../support/warn';
import type { CheckpointStore } from '../store';
import { fitsLength, type Holder, LEASE_LOST, leaseIdOf, MAX_NAME_LENGTH } from './holder';
import { poll, type Turn, waitFor, waitForTurn } from './waiting';

const MAX_NAMES = 1000;

/** The ids of the locks that the run declares, in the order in which every run takes them. */
function idsOf({ compiled, params, unchecked, operation }: Run): string[] {
  const lock = compiled.plan?.options.lock;
  const given = typeof lock !== 'function' ? lock : compiled.method ? lock(...(unchecked as unknown[])) : lock(params);
  const names: unknown[] = given === undefined ? [] : [given].flat();
  const isName = (name: unknown): name is string => typeof name === 'string' && name !== '';
  if (names.length <= MAX_NAMES && names.every((name) => isName(name) && fitsLength(name))) {
    return [...new Set(names as string[])].map((name) => leaseIdOf('lock', name)).sort();
  }
  const shown = inspect(given, { depth: 0, maxArrayLength: 5, maxStringLength: 40 });
  throw typeError(
    `The lock of ${operation} must be a string of 1 to ${MAX_NAME_LENGTH} characters, or up to ${MAX_NAMES} of them, not ${shown}.`,
  );
}

const chainOf = (run: Run): Run[] => (run.caller ? [run, ...chainOf(run.caller.run)] : [run]);

/** The locks of an outermost run and of its inner runs. All are kept until the last of those runs has ended. */
export class Locks {
  /** The runs that are between their first locked step and their end. */
  readonly users: Map<Run, readonly string[]> = new Map();
  /** This run's place in the queue of each lock that it has or wants. It keeps the place while it holds the lock. */
  readonly #turns = new Map<string, Turn>();
  readonly #ids = new WeakMap<Run, readonly string[]>();
  #lastTake: Promise<unknown> = Promise.resolve();

  constructor(private readonly holder: Holder) {}

  /** Before a step: takes the run's locks, or halts the frame if they cannot be had or have been lost. */
  async take(frame: Frame, job: CheckpointStore | undefined): Promise<void> {
    const { run } = frame;
    const { held, lost } = this.holder;
    if (this.users.get(run)?.some((id) => lost.has(id))) throw withCode('lease_lost', new Error(LEASE_LOST));
    if (this.users.has(run)) return;
    const ids = this.#idsOf(run);
    if (frame.scope && !ids.every((id) => held.has(id))) {
      throw usageError(
        `${run.operation} needs a lock, and cannot wait for it inside a transaction. Give its caller the same lock, or ` +
          'call it outside the transaction.',
      );
    }

    // Concurrent inner runs share their outermost run's leases, so the database cannot make them take turns.
    const callers = chainOf(run);
    const enter = (): boolean =>
      ![...this.users].some(([user, own]) => !callers.includes(user) && own.some((id) => ids.includes(id))) &&
      Boolean(this.users.set(run, ids));
    const { wait } = this.holder.database.log.options;
    if (!enter()) await waitFor(frame, 'lock', wait, undefined, (deadline) => poll(deadline, async () => enter()));
    if (!frame.isHalted) await this.#acquire(frame, ids, job);
  }

  /** A rollback may come after a resume, after its run's end or after a lease was lost, and needs the locks again. */
  takeForRollback(frame: Frame): Promise<void> {
    const lost = [...this.#turns.keys()].filter((id) => this.holder.lost.has(id));
    const ids = new Set([...chainOf(frame.run).flatMap((run) => this.#idsOf(run)), ...lost]);
    return this.#acquire(frame, [...ids].sort(), undefined);
  }

  async release(operation: string): Promise<void> {
    const turns = new Map(this.#turns);
    this.#turns.clear();
    const wasKept = await this.holder.release([...turns.keys()]);
    if (!wasKept)
      warn('lease_lost', `${operation} outlived its lock, which another run has taken. Raise \`commitLog.lease\`.`);
    for (const turn of turns.values()) turn.leave();
  }

  #idsOf(run: Run): readonly string[] {
    if (!this.#ids.has(run)) this.#ids.set(run, idsOf(run));
    return this.#ids.get(run) as string[];
  }

  async #acquire(frame: Frame, ids: readonly string[], job: CheckpointStore | undefined): Promise<void> {
    const { held, database } = this.holder;
    const missing = (): string[] => ids.filter((id) => !held.has(id));
    if (missing().length === 0) return;
    const claim = (): Promise<boolean> => {
      const claiming = this.#lastTake.then(() => this.#claim(missing()));
      this.#lastTake = claiming.catch(ignore);
      return untilAborted(frame.cancellation, claiming).then(Boolean);
    };
    // Places are taken in all queues at once, so no two runs are in a different order in two of them.
    const turns = missing().map((id) => this.#turns.get(id) ?? this.#turns.set(id, database.queues.join(id)).get(id));
    const wait = async (deadline: Cancellation): Promise<boolean> => {
      for (const turn of turns) if (!(await waitForTurn(turn as Turn, deadline))) return false;
      return poll(deadline, claim);
    };
    try {
      if (turns.every((turn) => !turn?.ready) && (await claim())) return;
      await waitFor(frame, 'lock', database.log.options.wait, job, wait);
    } finally {
      for (const id of missing().filter((each) => !this.holder.lost.has(each))) {
        this.#turns.get(id)?.leave();
        this.#turns.delete(id);
      }
    }
  }

  /** If another run has one of the locks, the later ones are released again, or two runs could wait for each other. */
  async #claim(ids: readonly string[]): Promise<boolean> {
    if (ids.length > 0) await this.holder.claim(ids);
    const gap = ids.findIndex((id) => !this.holder.held.has(id) || !this.#turns.has(id));
    if (gap >= 0) await this.holder.release(ids.slice(gap));
    return gap < 0;
  }
}
