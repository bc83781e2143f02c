import { setTimeout as sleep } from 'node:timers/promises';
import { AfterCommit, OperationContext, Rollback, Step, Transaction } from 'opera-steps';
import type { Pool } from 'pg';

export interface NewOrder {
  id: number;
  cents: bigint;
  placedAt: Date;
}

type Ctx = OperationContext<NewOrder, PlaceOrder>;

/** Nothing here knows of queues or checkpoints: `runner.run` would run the same class in one process. */
export class PlaceOrder {
  /** `db` joins the current transaction. `evidence` never does, so what it notes outlives a rollback. */
  constructor(
    private readonly db: Pick<Pool, 'query'>,
    private readonly evidence: Pool,
  ) {}

  @Step()
  async reserve(ctx: Ctx) {
    await this.write('reserve', ctx, 'reservations VALUES ($1, $2)', [ctx.idempotencyKey, ctx.params.id]);
    return ctx.idempotencyKey;
  }

  @Rollback('reserve')
  release({ steps }: Ctx) {
    return this.db.query('DELETE FROM reservations WHERE key = $1', [steps.reserve]);
  }

  @Step()
  async charge(ctx: Ctx) {
    const { id, cents } = ctx.params;
    await this.write('charge', ctx, 'payments VALUES ($1, $2, $3)', [ctx.idempotencyKey, id, cents]);
    return { payment: ctx.idempotencyKey, cents };
  }

  @Rollback('charge')
  refund({ steps }: Ctx) {
    return this.db.query('DELETE FROM payments WHERE key = $1', [steps.charge.payment]);
  }

  @Transaction()
  create(ctx: Ctx): Promise<void> {
    const { id, placedAt } = ctx.params;
    return this.write('create', ctx, 'orders VALUES ($1, $2, $3)', [id, ctx.steps.charge.payment, placedAt]);
  }

  @Transaction()
  book(ctx: Ctx): Promise<void> {
    return this.write('book', ctx, 'ledger VALUES ($1, $2)', [ctx.params.id, ctx.steps.charge.cents]);
  }

  @AfterCommit()
  receipt(ctx: Ctx): Promise<void> {
    return this.write('receipt', ctx, 'receipts VALUES ($1, $2)', [ctx.idempotencyKey, ctx.params.id]);
  }

  /** Notes that the step started, inserts its row, and takes as long as a call to another service might. */
  private async write(step: string, ctx: Ctx, row: string, values: unknown[]): Promise<void> {
    const start = [ctx.params.id, step, ctx.idempotencyKey, process.pid];
    await this.evidence.query('INSERT INTO step_starts (order_id, step, key, pid) VALUES ($1, $2, $3, $4)', start);
    await this.db.query(`INSERT INTO ${row} ON CONFLICT DO NOTHING`, values);
    await sleep(20 + Math.random() * 100);
  }
}
