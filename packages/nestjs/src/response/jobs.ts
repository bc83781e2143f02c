// Queues, the scheduler and the event buses run no interceptors, and take any returned value for a success.
import { MetadataScanner } from '@nestjs/core';
import type { FailureResult } from '../../../core/src/index.js';
import { isResult, outputOrThrow, propertyOf } from '../../../core/src/internal/nestjs.js';
import { type Method, shadow } from './shadow.js';
import { logWarning } from '../log-warning.js';

const QUEUE = 'the queue';

/** How each library marks what it calls: on the method, or on a class whose method has a fixed name. */
const CALLERS: readonly { mark: string; caller: string; method?: string }[] = [
  { mark: 'bullmq:processor_metadata', caller: QUEUE, method: 'process' },
  { mark: 'bull:module_queue_process', caller: QUEUE },
  { mark: 'SCHEDULER_TYPE', caller: 'the scheduler' },
  { mark: 'EVENT_LISTENER_METADATA', caller: 'the event emitter' },
  { mark: '__eventsHandler__', caller: 'the event bus', method: 'handle' },
];

interface JobMethod {
  readonly name: string;
  readonly label: string;
  readonly caller: string;
}

const jobMethods = new WeakMap<object, JobMethod[]>();

/** Makes a halted Result that a job method returns fail its queue job. Where it cannot, it logs a warning. */
export function watchJobs(instance: object, mayFail: () => boolean): void {
  const prototype = Object.getPrototypeOf(instance) as Record<string, Method> | null;
  if (!prototype || !Object.isExtensible(instance)) return;

  for (const job of jobMethodsOf(prototype)) {
    const own = Object.hasOwn(instance, job.name) && (Reflect.get(instance, job.name) as Method);
    shadow(instance, job.name, function (...args) {
      // Looked up now, so that a test's spy on the prototype is still called.
      const returned = (own || (prototype[job.name] as Method)).apply(this, args);
      const check = (value: unknown): unknown => {
        if (hasHalted(value) && job.caller === QUEUE && isQueueJob(args[0]) && mayFail()) return outputOrThrow(value);
        const halted = Array.isArray(value) ? value.find(hasHalted) : value;
        if (hasHalted(halted)) warnOf(job, halted);
        return value;
      };
      return returned instanceof Promise ? returned.then(check) : check(returned);
    });
  }
}

function jobMethodsOf(prototype: Record<string, Method>): JobMethod[] {
  let found = jobMethods.get(prototype);
  if (found) return found;
  const Class: unknown = prototype.constructor;
  const names = typeof Class === 'function' ? new MetadataScanner().getAllMethodNames(prototype) : [];
  found = names.flatMap((name) => {
    const caller = CALLERS.find(({ mark, method }) =>
      method
        ? method === name && Reflect.hasMetadata(mark, Class as object)
        : Reflect.hasMetadata(mark, prototype[name] as Method),
    )?.caller;
    return caller ? { name, label: `${prototype.constructor.name}.${name}`, caller } : [];
  });
  jobMethods.set(prototype, found);
  return found;
}

function hasHalted(value: unknown): value is FailureResult {
  return isResult(value) && value.status !== 'ok' && value.status !== 'partial';
}

/** A unit test that calls the processor with a stub still gets the Result. */
function isQueueJob(value: unknown): boolean {
  return typeof propertyOf(value, 'moveToFailed') === 'function';
}

function warnOf({ label, caller }: JobMethod, { operation, status, runId }: FailureResult): void {
  logWarning(
    'unreported_failure',
    `${label} returned a Result of ${operation} that is '${status}' (run ${runId}), which ${caller} takes for a ` +
      'success. Use runner.call, which rejects.',
  );
}
