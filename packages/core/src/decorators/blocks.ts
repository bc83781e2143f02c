import { type Decorator, methodDecorator, type StepDecorator } from './method-decorator';
import type { ParallelOptions, TransactionBlockOptions } from '../plan/options';

const named = ([subject]: unknown[]): { subject: unknown } => ({ subject });

/**
 * Consecutive steps that carry it share one database transaction. Any error or exception inside rolls it back.
 *
 * @example
 * \@Transaction({ isolation: 'serializable', retry: { attempts: 3 } })
 * debit({ params }: Ctx) { return this.accounts.debit(params.from, params.amount); }
 */
export const Transaction: Decorator<[options?: TransactionBlockOptions]> = methodDecorator('transaction');

/**
 * Its steps never stop the run. Their errors and exceptions are recorded, and make the Result `partial`.
 *
 * @example
 * \@Success()
 * track({ steps }: Ctx) { return this.analytics.signedUp(steps.create.id); }
 */
export const Success: Decorator<[]> = methodDecorator('success');

/**
 * Puts the block's wall and CPU milliseconds in `result.information[name]`, as `{ real, total }`.
 *
 * @example
 * \@Benchmark('pricing')
 * price({ params }: Ctx) { return this.prices.quote(params.items); }
 */
export const Benchmark: Decorator<[name?: string]> = methodDecorator('benchmark', named);

/**
 * Runs the block inside the named method, which gets `(ctx, next)`.
 *
 * @example
 * \@Within('onReplica')
 * totals() { return this.reports.totals(); }
 *
 * onReplica(_ctx: Ctx, next: Next) { return this.db.useReplica(next); }
 */
export const Within: (method: string) => StepDecorator = methodDecorator<[method: string]>('within', named);

/**
 * Consecutive steps that carry it start together, and all settle before the run goes on.
 *
 * @example
 * \@Parallel() stock({ params }: Ctx) { return this.warehouse.check(params.sku); }
 * \@Parallel() price({ params }: Ctx) { return this.prices.of(params.sku); }
 */
export const Parallel: Decorator<[options?: ParallelOptions]> = methodDecorator('parallel');
