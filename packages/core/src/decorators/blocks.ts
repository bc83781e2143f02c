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
 * Its steps never halt the run, and a returned `false` is ignored. Errors, exceptions and a step's timeout make the
 * Result `partial`, and undo nothing. Inside a transaction they still roll it back.
 *
 * @example
 * \@Success()
 * track({ steps }: Ctx) { return this.analytics.signedUp(steps.create.id); }
 */
export const Success: Decorator<[]> = methodDecorator('success');

/**
 * Puts the block's wall and process CPU milliseconds in `result.information[name]`, as `{ real, total }`, even if the
 * block fails. The default name is the steps' names joined by `-`.
 *
 * @example
 * \@Benchmark('pricing')
 * price({ params }: Ctx) { return this.prices.quote(params.items); }
 */
export const Benchmark: Decorator<[name?: string]> = methodDecorator('benchmark', named);

/**
 * Runs the block inside the named, undecorated method, which gets `(ctx, next)` and follows the rules of `@Around`.
 *
 * @example
 * \@Within('onReplica')
 * totals() { return this.reports.totals(); }
 *
 * onReplica(_ctx: Ctx, next: Next) { return this.db.useReplica(next); }
 */
export const Within: (method: string) => StepDecorator = methodDecorator<[method: string]>('within', named);

/**
 * Consecutive steps that carry it start together, as do inner blocks. All that started settle before the run goes on or
 * rolls back, and are recorded in the order of the class. After a branch fails, no further step starts. After a branch
 * finishes the run, the branches that have started run to their end.
 *
 * @example
 * \@Parallel() stock({ params }: Ctx) { return this.warehouse.check(params.sku); }
 * \@Parallel() price({ params }: Ctx) { return this.prices.of(params.sku); }
 */
export const Parallel: Decorator<[options?: ParallelOptions]> = methodDecorator('parallel');
