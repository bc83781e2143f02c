import { OperationRunner } from 'opera-steps';
import { startWorker } from 'opera-steps/bullmq';
import { pgAdapter } from 'opera-steps/database';
import { Pool } from 'pg';
import { PlaceOrder } from './place-order';
import { queueIn } from './queue';

async function work(connectionString: string): Promise<void> {
  const transaction = pgAdapter(new Pool({ connectionString, max: 6 }));
  const placeOrder = new PlaceOrder(transaction.client, new Pool({ connectionString, max: 2 }));

  await startWorker({
    ...queueIn(connectionString),
    runner: new OperationRunner({ transaction, resolve: () => placeOrder }),
    operations: [PlaceOrder],
    concurrency: 6,
    // BullMQ takes 30 seconds or more to notice a dead worker by default, which is long for a demo.
    lockDuration: 5000,
    stalledInterval: 500,
  });
  process.send?.('ready');
}

process.on('disconnect', () => process.exit());
void work(process.argv[2] ?? '');
