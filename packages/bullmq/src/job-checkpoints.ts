import type { OperationClass } from '../../core/src/index';
import type { Attempt, Checkpoints, Position, Progress } from '../../core/src/internal/bullmq';
import { pack, type Packed, unpack } from './codec';
import type { Ending, JobData } from './job-data';
import type { Lease } from './lease';
import type { Registry } from './registry';

function restartPointOf({ restart, position }: JobData): Packed<Position> | undefined {
  return restart === true ? position : restart;
}

/** The data with which a worker goes on: after a crash, from before the first step that was undone. */
function continued({ ending, ...data }: JobData): JobData {
  if (ending?.afterwards !== 'restart') return data;
  // The attempt ran to its end, so whatever it could not put on record has been done all the same.
  const debts = data.debts && pack({ ...unpack(data.debts), unsaved: undefined }, Infinity);
  return { ...data, position: restartPointOf(data), restart: true, debts };
}

/** Says where a value is as its owner knows it: `steps.create`, not `run.steps.create`. */
function packProgress<Part>(part: Part, maxBytes: number): Packed<Part> {
  try {
    return pack(part, maxBytes);
  } catch (thrown) {
    const error = thrown as Error;
    error.message = error.message
      .replace(/^run\./, '')
      .replace(/^ledger\.runs\.\d+\./, "an inner operation's ")
      .replace(/^ledger\.entries\.\d+\.job\./, "ctx.start's ");
    throw error;
  }
}

/** Keeps a run's progress in its job's data. */
export class JobCheckpoints implements Checkpoints {
  /** Set once the run has taken up the saved progress. */
  attempt: Attempt | undefined;

  readonly #lease: Lease;
  readonly #registry: Registry;
  readonly #maxBytes: number;
  readonly #saved: Progress;
  #data: JobData;
  #ended = false;

  /** Throws if the saved progress cannot be read. */
  constructor(data: JobData, lease: Lease, registry: Registry, maxBytes: number) {
    this.#lease = lease;
    this.#registry = registry;
    this.#maxBytes = maxBytes;
    const { position, debts } = (this.#data = continued(data));
    this.#saved = { position: position ? unpack(position) : undefined, debts: debts ? unpack(debts) : undefined };
  }

  get lost(): boolean {
    return this.#lease.lost;
  }

  open(attempt: Attempt): Progress {
    this.attempt = attempt;
    return this.#saved;
  }

  operation(name: string): OperationClass | undefined {
    return this.#registry.get(name);
  }

  async save({ position, debts }: Progress): Promise<void> {
    // A step that timed out may complete after the job has, and its rollback must still run.
    if (this.#ended) return;
    const moved = position && {
      position: packProgress(position, this.#maxBytes),
      restart: position.restartable || restartPointOf(this.#data),
    };
    this.#data = { ...this.#data, ...moved, debts: debts && packProgress(debts, this.#maxBytes) };
    await this.#lease.write(this.#data);
  }

  /** A job that completes needs its progress no more. One that fails keeps it, to be inspected or retried. */
  end(ending: Ending): Promise<void> {
    this.#ended = true;
    const { position, restart, debts, ...request } = this.#data;
    return this.#lease.write({ ...(ending.reason === undefined ? request : this.#data), ending });
  }
}
