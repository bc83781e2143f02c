import { keyOf } from '../../run/lineage';
import { randomUUID } from '../../support/crypto';
import { withCode } from '../../support/errors';
import { ignore } from '../../support/maybe-async';
import { endsWithin } from '../../support/timeout';
import type { CommitGuard } from '../../run/leases';
import type { LeaseDatabase } from './lease-database';
import type { KeyChange, LeaseRow, LeaseTable } from './lease-table';

export const MAX_NAME_LENGTH = 1024;

/** Counts characters, of which some take two of a string's units. */
export function fitsLength(name: string): boolean {
  return name.length <= MAX_NAME_LENGTH || (name.length <= 2 * MAX_NAME_LENGTH && [...name].length <= MAX_NAME_LENGTH);
}

/** A busy pool can keep a write waiting for longer than a short lease lasts. */
const MIN_WRITE_TIMEOUT_MS = 30_000;

export const LEASE_LOST =
  "This run's lock or idempotency key has passed to another run, because its lease could not be renewed in time.";

/** A hash, so that no collation can make two names equal. JSON keeps half a surrogate pair apart from another. */
export function leaseIdOf(...name: string[]): string {
  return keyOf({ seed: JSON.stringify(name) });
}

/**
 * The leases of one outermost run, which it renews while it has any. A lease is lost only when another run has taken
 * it: one that has merely expired is still good, so no clock decides whether a transaction may commit.
 */
export class Holder {
  readonly id: string = randomUUID();
  readonly held: Set<string> = new Set();
  readonly lost: Set<string> = new Set();
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly database: LeaseDatabase) {}

  async claim(ids: readonly string[], summary: string | null = null): Promise<LeaseRow[]> {
    const { lease, keepFor } = this.database.log.options;
    const claim = { ids, holder: this.id, lease, summary, keepFor: summary === null ? 0 : Math.ceil(keepFor) };
    const rows = await this.database.use((table) => table.claim(claim));
    for (const [id] of rows.filter(([, holder]) => holder === this.id)) {
      this.held.add(id);
      this.lost.delete(id);
    }
    this.#renewLater();
    this.database.pruneIfDue();
    return rows;
  }

  /** Writes to a key's row. If the write cannot be made, the lease counts as lost. */
  async write(id: string, change: KeyChange): Promise<void> {
    if (!this.held.has(id)) return;
    if (change.leave) this.held.delete(id);
    if ((await this.#persist((table) => table.write(id, this.id, change)))?.length) return;
    this.held.delete(id);
    this.lost.add(id);
  }

  /** Resolves to false if another run had taken any. Those that cannot be released expire. */
  async release(ids: readonly string[]): Promise<boolean> {
    const own = ids.filter((id) => this.held.delete(id));
    const removed = own.length > 0 ? await this.#persist((table) => table.remove(own, this.id)) : undefined;
    return !removed || removed.length === own.length;
  }

  /** For a transaction that is about to begin: it may commit only if the leases held now are still held. */
  guard(): CommitGuard {
    const ids = [...this.held];
    const check = (found: readonly string[]): void => {
      this.#noteLost(ids, found);
      if (this.lost.size > 0) throw withCode('lease_lost', new Error(LEASE_LOST));
    };
    return async (log, sql, insert) => {
      const table = sql && log === this.database.log ? this.database.tableIn(sql) : undefined;
      const canRide = ids.length > 0 && sql?.dialect === 'postgres';
      const pin = canRide ? table?.pinQuery(ids, this.id) : undefined;
      const returned = await insert?.(pin && `(SELECT string_agg(id, ',') FROM (${pin}) AS held)`);
      if (insert && returned === undefined) return false;

      if (pin || ids.length === 0) check(returned?.split(',') ?? []);
      else check(await (table?.pin(ids, this.id) ?? this.database.use((other) => this.#renew(other, ids))));
      return true;
    };
  }

  #noteLost(ids: readonly string[], found: readonly string[]): void {
    const still = new Set(found);
    for (const id of ids) if (!still.has(id) && this.held.delete(id)) this.lost.add(id);
  }

  /** Runs `work`, retrying through outages. Resolves to undefined if the database stays out of reach. */
  async #persist(work: (table: LeaseTable) => Promise<string[]>): Promise<string[] | undefined> {
    const working = this.database.use(work, true).catch(() => undefined);
    return (await endsWithin(Math.max(this.database.log.options.lease, MIN_WRITE_TIMEOUT_MS), working))
      ? working
      : undefined;
  }

  #renew(table: LeaseTable, ids: readonly string[]): Promise<string[]> {
    return table.renew(ids, this.id, this.database.log.options.lease);
  }

  #renewLater(): void {
    if (this.#timer || this.held.size === 0) return;
    const renew = async (): Promise<void> => {
      const ids = [...this.held];
      const renewing = ids.length > 0 ? this.database.use((table) => this.#renew(table, ids)) : undefined;
      await renewing?.then((found) => this.#noteLost(ids, found), ignore);
      this.#timer = undefined;
      this.#renewLater();
    };
    this.#timer = setTimeout(() => void renew(), this.database.log.options.lease / 3).unref();
  }

  /** Stops the renewal timer. Call it once every lease has been released. */
  stopRenewing(): void {
    if (this.held.size > 0) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.lost.clear();
  }
}
