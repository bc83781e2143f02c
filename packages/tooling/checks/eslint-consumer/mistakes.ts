// All of this compiles. Each `expect` names the rules that must report the next line, and no other line is reported.
// `(typed)` marks what cannot be seen without type information.
import { Injectable } from '@nestjs/common';
import { Validate } from 'class-validator';
import { OperationContext, OperationRunner, Rollback, Step, Transaction } from 'opera-steps';
import { Observable } from 'rxjs';
import { DataSource } from 'typeorm';
import { Audited, Payment } from './sound.js';

type Ctx = OperationContext<Payment, Transfer>;

@Injectable()
export class Transfer {
  private total = 0;

  constructor(
    private readonly db: DataSource,
    private readonly http: { post(url: string): Observable<unknown> },
  ) {}

  // expect no-foreign-validate
  @Validate(Payment)
  schema() {}

  // expect no-forgotten-decorator
  authorize({ params }: Ctx) {
    return params.cents < 100;
  }

  @Transaction()
  debit({ params, steps }: Ctx) {
    // expect no-shared-state no-unavailable-step
    this.total = params.cents + steps.fee;
    // expect no-unrun-value (typed)
    return this.db.createQueryBuilder().update('accounts').set({ cents: 0 });
  }

  // expect no-unavailable-step
  @Step({ if: ({ steps }) => steps.debbit })
  // expect no-split-transaction
  notify() {
    // expect no-unrun-value (typed)
    return this.http.post('/debited');
  }

  @Transaction()
  async fee(ctx: Ctx): Promise<number> {
    // expect no-dropped-result
    await ctx.run(Audited, ctx.params);
    try {
      // expect no-caught-fail
      return ctx.params.cents > 0 ? 1 : ctx.fail('cents', 'is too low');
    } catch {
      return 0;
    }
  }

  // expect no-unknown-rollback
  @Rollback('notfy')
  retract() {}
}

export class AuditedTwice extends Audited {
  @Step({ before: 'record' })
  again({ steps }: OperationContext<Payment, Audited>) {
    // expect no-unavailable-step (typed)
    return steps.record;
  }
}

@Injectable()
export class PaymentsService {
  constructor(private readonly runner: OperationRunner) {}

  @Transaction()
  // expect context-parameter (typed)
  async pay(payment: Payment) {
    // expect no-dropped-result
    await this.runner.run(Transfer, payment);
  }
}
