import { OperationRunner } from 'opera-steps';
import { BullMQDispatcher, startWorker } from 'opera-steps/bullmq';
import { pgAdapter } from 'opera-steps/database';
import { Pool } from 'pg';
import { PlaceOrder, SendReceipt } from './place-order';
import { queueIn } from './queue';
import { Shop } from './shop';

async function work(connectionString: string): Promise<void> {
  const transaction = pgAdapter(new Pool({ connectionString, max: 6 }));
  const shop = new Shop(transaction.client, new Pool({ connectionString, max: 2 }));
  const runner = new OperationRunner({
    transaction,
    dispatcher: new BullMQDispatcher(queueIn(connectionString)),
    commitLog: { migrate: true },
    resolve: (Class) => new Class(shop),
  });

  await startWorker({
    ...queueIn(connectionString),
    runner,
    operations: [PlaceOrder, SendReceipt],
    concurrency: 6,
    // BullMQ takes 30 seconds or more to notice a dead worker by default, which is long for a demo.
    lockDuration: 5000,
    stalledInterval: 500,
  });
  process.send?.('ready');
}

process.on('disconnect', () => process.exit());
void work(process.argv[2] ?? '');
