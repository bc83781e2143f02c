import type { RollbackOptions, StepOptions, WithNamedIf } from '../plan/options';
import { isPlainObject } from '../support/objects';
import { type Decorator, methodDecorator } from './method-decorator';

/**
 * Wraps the whole run. Call `next()`, or return `false` to finish early without running anything.
 *
 * @example
 * \@Around()
 * locked({ params }: Ctx, next: Next) { return this.locks.with(params.id, next); }
 */
export const Around: Decorator<[]> = methodDecorator('around');

/**
 * Runs before the first step. An object that it returns becomes the params.
 *
 * @example
 * \@Before()
 * tidy({ params }: Ctx) { return { ...params, source: 'web' }; }
 */
export const Before: Decorator<[]> = methodDecorator('before');

/**
 * Runs after the last step, unless the run halted or finished early.
 *
 * @example
 * \@After()
 * count() { this.metrics.increment('orders'); }
 */
export const After: Decorator<[]> = methodDecorator('after');

/**
 * Runs last, whatever happened.
 *
 * @example
 * \@Always()
 * audit({ result }: Ctx) { return this.log.add(result.status); }
 */
export const Always: Decorator<[]> = methodDecorator('always');

/**
 * Runs once the work is committed for good, outside any transaction. Its failure does not fail the Result.
 *
 * @example
 * \@AfterCommit()
 * welcome({ steps }: Ctx) { return this.mailer.welcome(steps.create.email); }
 */
export const AfterCommit: Decorator<[options?: WithNamedIf<StepOptions>]> = methodDecorator('afterCommit');

/**
 * Undoes a completed step when the run halts later. With no name, it undoes the whole completed operation.
 *
 * @example
 * \@Rollback('charge')
 * refund({ steps }: Ctx) { return this.gateway.refund(steps.charge.id); }
 */
export const Rollback: Decorator<[step?: string, options?: RollbackOptions] | [options: RollbackOptions]> =
  methodDecorator('rollback', ([first, options]) =>
    isPlainObject(first) ? { options: first } : { subject: first, options },
  );
