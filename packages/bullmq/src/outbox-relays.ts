import { type CommitLog, type JobQueue, queueOf, settingsBehind, startRelay } from '../../core/src/internal/bullmq';
import { BullMQDispatcher } from './dispatcher';
import type { QueueOptions } from './options';
import type { Workplace } from './workplace';

/** Sends on the starts that are left in each database's commit log. Resolves to the way to stop. */
export async function startRelays(workplace: Workplace, options: QueueOptions): Promise<() => Promise<unknown>> {
  const { runner, databases, report } = workplace;
  const { commitLog, dispatcher } = settingsBehind(runner);
  if (!commitLog) return () => Promise.resolve();

  // The runner's dispatcher may be for another queue, or for none.
  const own = new BullMQDispatcher(options);
  const given = [queueOf(own), queueOf(dispatcher)].filter((queue): queue is JobQueue => queue !== undefined);
  const queues = given.filter((queue, index) => index === 0 || queue.name !== given[0]?.name);
  const stops: (() => Promise<void>)[] = [];
  const stop = (): Promise<void> => Promise.all(stops.map((each) => each())).then(() => own.close());
  try {
    for (const adapter of databases.values())
      stops.push(await startRelay({ log: commitLog as CommitLog, adapter, queues, report }));
  } catch (thrown) {
    await stop();
    throw thrown;
  }
  return stop;
}
