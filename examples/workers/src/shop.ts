import { setTimeout as sleep } from 'node:timers/promises';
import type { OperationContext } from 'opera-steps';
import type { Pool } from 'pg';

type Ctx = Pick<OperationContext<{ id: number }>, 'params' | 'idempotencyKey'>;

/** The database, with a note of each step that uses it. */
export class Shop {
  /** `db` joins the current transaction. `evidence` never does, so what it notes outlives a rollback. */
  constructor(
    readonly db: Pick<Pool, 'query'>,
    private readonly evidence: Pool,
  ) {}

  /** Notes that the step started, makes its query, and takes as long as a call to another service might. */
  async write(step: string, ctx: Ctx, sql: string, values: unknown[]): Promise<number | undefined> {
    const start = [ctx.params.id, step, ctx.idempotencyKey, process.pid];
    await this.evidence.query('INSERT INTO step_starts (order_id, step, key, pid) VALUES ($1, $2, $3, $4)', start);
    const { rows } = await this.db.query<{ id: number }>(sql, values);
    await sleep(20 + Math.random() * 100);
    return rows[0]?.id;
  }
}
