import { inspect, types } from 'node:util';
// Only for the augmentation below. It is left out of the built package.
import type {} from 'expect';
import { type Execution, type Failure, formatTrace, type Result, type TraceNode } from '../../core/src/index';
import { isResult, oneLine } from '../../core/src/internal/testing';

/** What `expect` gains from `operationMatchers`. */
export interface OperationMatchers<Returned = void> {
  /** @example expect(result).toHaveSucceeded(); */
  toHaveSucceeded(): Returned;
  /**
   * Compares the output as `toEqual` does.
   *
   * @example expect(result).toHaveSucceededWith({ orderId: expect.any(Number) });
   */
  toHaveSucceededWith(output: unknown): Returned;
  /**
   * `where` is an error's key, a step's name or `Operation#step`. `reason` is a message, a code, a pattern or
   * an asymmetric matcher.
   *
   * @example expect(result).toHaveFailedOn('email', 'is taken');
   */
  toHaveFailedOn(where: string, reason?: string | RegExp | { asymmetricMatch(other: unknown): boolean }): Returned;
  /** @example expect(result).toHaveExecuted(['schema', { pay: ['charge'] }, 'output']); */
  toHaveExecuted(steps: readonly Execution[]): Returned;
  /**
   * The `@Rollback` methods that ran and did not fail, in order, inner operations' included. It needs the trace.
   *
   * @example expect(result).toHaveRolledBack(['refund', 'release']);
   */
  toHaveRolledBack(methods: readonly string[]): Returned;
}

/** The part of a matcher's `this` that jest and vitest share. */
interface MatcherState {
  equals(actual: unknown, expected: unknown, testers?: never[]): boolean;
  customTesters?: unknown[];
  utils: { iterableEquality?: unknown };
}

interface Verdict {
  pass: boolean;
  message(): string;
}

type Matchers = {
  [Name in keyof OperationMatchers]: (
    this: MatcherState,
    received: unknown,
    ...expected: Parameters<OperationMatchers[Name]>
  ) => Verdict;
};

const show = (value: unknown): string => inspect(value, { depth: 8 });

/** Throws instead of failing, so that `.not` cannot pass on the wrong thing. */
function resultIn(received: unknown, matcher: string): Result {
  if (isResult(received)) return received;
  const isPromise = typeof (received as PromiseLike<unknown> | undefined)?.then === 'function';
  const got = isPromise ? 'a promise. Await the run, or use expect(...).resolves' : inspect(received, { depth: 0 });
  throw new TypeError(`${matcher} needs a Result, and got ${got}.`);
}

function equal({ equals, customTesters = [], utils }: MatcherState, actual: unknown, expected: unknown): boolean {
  // Without this tester, any two Sets or Maps are equal.
  return equals(actual, expected, [...customTesters, utils.iterableEquality].filter(Boolean) as never[]);
}

function describeFailure({ kind, operation, step, key, message, code }: Failure): string {
  const what = kind === 'error' ? `${operation}#${step}: ${key}: ${message}` : `${key} threw: ${message}`;
  return `  ${oneLine(code === undefined ? what : `${what} (${code})`)}`;
}

function verdict(result: Result, pass: boolean, wish: string, comparison?: () => [unknown, unknown]): Verdict {
  const message = (): string => {
    const { operation, success, status, failures } = result;
    const [expected, received] = comparison?.() ?? [];
    return [
      `Expected ${oneLine(operation)} ${pass ? 'not ' : ''}to ${wish}.`,
      comparison && (pass ? show(received) : `Expected: ${show(expected)}\nReceived: ${show(received)}`),
      success ? 'It succeeded.' : [`Its status is '${status}':`, ...failures.map(describeFailure)].join('\n'),
      result.trace && formatTrace(result, { timings: false }),
    ]
      .filter(Boolean)
      .join('\n\n');
  };
  return { pass, message };
}

function hasReason(state: MatcherState, { message, code }: Failure, reason: unknown): boolean {
  if (reason === undefined) return true;
  if (types.isRegExp(reason)) return message.search(reason) >= 0;
  return reason === code || equal(state, message, reason);
}

function rollbacksIn(node: TraceNode): TraceNode[] {
  return node.kind === 'rollback' ? [node] : node.children.flatMap(rollbacksIn);
}

/**
 * Matchers for a Result, for jest and vitest. When one fails, its message shows the trace. Anything but a Result, such
 * as a run that was not awaited, is an error, even under `.not`.
 *
 * @example
 * expect.extend(operationMatchers);
 * expect(await runner.run(CreateProfile, { email: '' })).toHaveFailedOn('email');
 */
export const operationMatchers: Matchers = {
  toHaveSucceeded(received) {
    const result = resultIn(received, 'toHaveSucceeded');
    return verdict(result, result.success, 'succeed');
  },

  toHaveSucceededWith(received, output) {
    const result = resultIn(received, 'toHaveSucceededWith');
    if (result.failure) return verdict(result, false, `succeed with ${show(output)}`);
    const pass = equal(this, result.output, output);
    return verdict(result, pass, 'succeed with this output', () => [output, result.output]);
  },

  toHaveFailedOn(received, where, reason) {
    const result = resultIn(received, 'toHaveFailedOn');
    if (typeof where !== 'string') throw new TypeError("toHaveFailedOn needs an error's key or a step's name.");
    const pass = result.failures.some((failure) => {
      const { key, operation, step } = failure;
      return [key, step, `${operation}#${step}`].includes(where) && hasReason(this, failure, reason);
    });
    return verdict(result, pass, `fail on ${show(where)}${reason === undefined ? '' : ` with ${show(reason)}`}`);
  },

  toHaveExecuted(received, steps) {
    const result = resultIn(received, 'toHaveExecuted');
    const { executions } = result;
    return verdict(result, equal(this, executions, steps), 'execute these steps', () => [steps, executions]);
  },

  toHaveRolledBack(received, methods) {
    const result = resultIn(received, 'toHaveRolledBack');
    if (!result.trace) throw new TypeError('toHaveRolledBack reads the trace. Use a runner without `trace: false`.');
    const ran = rollbacksIn(result.trace)
      .filter(({ outcome }) => outcome === 'ok' || outcome === 'finished')
      .sort((first, second) => first.start - second.start)
      .map(({ name }) => name);
    return verdict(result, equal(this, ran, methods), 'run these rollbacks', () => [methods, ran]);
  },
};

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- declaration merging */
declare global {
  // Both @types/jest and vitest read this.
  namespace jest {
    interface Matchers<R> extends OperationMatchers<R> {}
  }
}

// For @jest/globals. In a declaration file, augmenting a module that is not installed is no error.
declare module 'expect' {
  interface Matchers<R> extends OperationMatchers<R> {}
}
