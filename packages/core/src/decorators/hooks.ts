import type { RollbackOptions, StepOptions, WithNamedIf } from '../plan/options';
import { isPlainObject } from '../support/objects';
import { type Decorator, methodDecorator } from './method-decorator';

/**
 * Wraps the whole run. Call `next()` once, or return `false` to finish early; in other hooks `false` means nothing. On
 * an abort, the runner waits for a method that has called `next()`, so that it can release what it holds.
 *
 * @example
 * \@Around()
 * locked({ params }: Ctx, next: Next) { return this.locks.with(params.id, next); }
 */
export const Around: Decorator<[]> = methodDecorator('around');

/**
 * Runs before the first step. An object that it returns becomes the params, and is what schemas check.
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
 * Runs last, with a fresh signal, whatever happened, provided that the operation could be built. It is the only hook in
 * `result.executions`. In an inner run it comes before the after-commit hooks that the parent takes over, and before
 * rollbacks that wait for the parent's transaction.
 *
 * @example
 * \@Always()
 * audit({ result }: Ctx) { return this.log.add(result.status); }
 */
export const Always: Decorator<[]> = methodDecorator('always');

/**
 * Runs once the work is committed for good, outside any transaction. Its failure does not fail the Result. Its `if` is
 * checked when the hook is queued.
 *
 * @example
 * \@AfterCommit()
 * welcome({ steps }: Ctx) { return this.mailer.welcome(steps.create.email); }
 */
export const AfterCommit: Decorator<[options?: WithNamedIf<StepOptions>]> = methodDecorator('afterCommit');

/**
 * Undoes a completed step when the run halts later. It gets its own run's context, with a fresh signal, and may call
 * `ctx.run`. A step that recorded an error, or returned `false` under `@Success`, has not completed.
 *
 * With no name, it undoes the whole completed operation. An early finish counts, unless `@Around` let no step start.
 *
 * @example
 * \@Rollback('charge')
 * refund({ steps }: Ctx) { return this.gateway.refund(steps.charge.id); }
 */
export const Rollback: Decorator<[step?: string, options?: RollbackOptions] | [options: RollbackOptions]> =
  methodDecorator('rollback', ([first, options]) =>
    isPlainObject(first) ? { options: first } : { subject: first, options },
  );
