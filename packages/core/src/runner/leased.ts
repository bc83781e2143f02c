import type { Frame } from '../run/frame';
import { leasesOf } from '../run/leases';
import type { Task } from '../run/method';
import type { Run } from '../run/run';
import { waitFor } from '../steps/sequence';
import { usageError } from '../support/errors';
import type { MaybePromise } from '../support/maybe-async';
import type { Request } from './create-run';

const INNER_KEY =
  'has an idempotency key, which only an outermost run can have. Give the key to its caller, or call it in outsideTransaction().';

/** Takes the run's idempotency key, if it turns out to have one. Resolves to whether its steps are to run. */
export function claimKey(run: Run, { idempotencyKey }: Request): MaybePromise<boolean> {
  const { frame, compiled, input } = run;
  const crash = (thrown: unknown): false => (frame.crash('idempotencyKey', thrown), false);
  try {
    const declared = compiled.plan?.options.idempotencyKey;
    const params = compiled.method ? (input as unknown[]) : [input];
    const key = idempotencyKey === undefined ? declared?.(...params) : idempotencyKey;
    if (key === undefined) return true;
    if (run.caller || frame.scope) throw usageError(`${run.operation} ${INNER_KEY}`);
    return leasesOf(run, 'an idempotency key').claimKey(key).catch(crash);
  } catch (thrown) {
    return crash(thrown);
  }
}

/** The task, started only once its run holds its locks. */
export function lockedTask(task: Task): Task {
  const start = async (frame: Frame): Promise<void> => {
    try {
      await leasesOf(frame.run, 'a lock').lock(frame);
    } catch (thrown) {
      frame.crash('lock', thrown);
    }
    frame.lastSpan = undefined;
    if (!frame.isHalted) await waitFor(task.start(frame));
  };
  return { ...task, start };
}
