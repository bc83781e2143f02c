import { type LogEntry, type LogOptions, type OperationContext, OperationRunner, Step } from '../src/index';

/** A runner, and the entries that it has logged. */
export function loggingRunner(log?: LogOptions) {
  const entries: LogEntry[] = [];
  return { entries, runner: new OperationRunner({ logger: (entry) => entries.push(entry), log }) };
}

/** The log entry for a run of one step. */
export async function entryFor(step: (ctx: OperationContext) => unknown, params: object = {}, log?: LogOptions) {
  class Pay {
    @Step()
    charge(ctx: OperationContext) {
      return step(ctx);
    }
  }
  const { entries, runner } = loggingRunner(log);
  await runner.run(Pay, params as never);
  expect(entries).toHaveLength(1);
  return entries[0] as LogEntry;
}

export const throwing = (thrown: unknown) => () => {
  throw thrown;
};
