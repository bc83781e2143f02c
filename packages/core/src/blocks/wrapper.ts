import type { Result } from '../result/result';
import { Call } from '../run/call';
import { type Frame, statusOf } from '../run/frame';
import type { Task } from '../run/method';
import { makeFullCall } from '../steps/full-call';
import { callMethod, defineKind } from '../steps/kinds/kind';
import { methodOf } from '../steps/method';
import { runSequence } from '../steps/sequence';
import { usageError } from '../support/errors';
import { after, type Pending } from '../support/maybe-async';

/** `@Around` and `@Within`: a method that gets `(ctx, next)`, where `next` runs the tasks. */
export function wrapperTask(kindName: 'around' | 'within', name: string, tasks: readonly Task[], index: number): Task {
  const start = (frame: Frame): Pending => {
    const span = frame.span?.open(kindName, name);
    let inner: Frame | undefined;
    let body: Promise<Result> | undefined;

    const next = (): Promise<Result> => {
      if (inner || !call.open) return body ?? Promise.resolve(frame.resultSoFar());
      inner = frame.child(span);
      const ended = runSequence(tasks, inner, (done) => {
        frame.absorb(done);
        return frame.resultSoFar();
      });
      return (body = Promise.resolve(ended));
    };

    const kind = defineKind(kindName, {
      invoke: () => callMethod(call, next),
      accept(_call, value) {
        if (inner || call.failures || frame.finished) return;
        if (value === false) frame.finished = true;
        else
          call.addException(
            usageError(`${name} returned without calling next(). Call it, or return false to finish early.`),
          );
      },
    });
    const call: Call = new Call(frame, methodOf(kind, name), span);

    // A method that has called `next` may hold a lock or the like, so an abort waits for the method to release it.
    const called = makeFullCall(call, { mustFinish: () => inner !== undefined });
    return after(
      after(called, () => body),
      () => {
        if (inner?.recorded && !call.failures) span?.close(statusOf(inner.recorded));
        return (frame.lastSpan = undefined);
      },
    );
  };
  return { first: (tasks[0] as Task).first, last: { index, name }, start };
}
