import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Body, Controller, Injectable, NotFoundException, Post } from '@nestjs/common';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { createPostgresBackend } from 'bullmq';
import { OperationRunner, Step, Transaction } from 'opera-steps';
import { BullMQDispatcher, startWorker } from 'opera-steps/bullmq';
import { typeormAdapter } from 'opera-steps/database';
import { OperationsModule } from 'opera-steps/nestjs';
import { DataSource, Entity, PrimaryColumn, Repository } from 'typeorm';
import { freshDatabase } from '../../tooling/test-setup/postgres-database';
import { serve } from '../test/app';

@Entity()
class Invoice {
  @PrimaryColumn() id: number;
}

@Injectable()
class Bill {
  constructor(
    @InjectRepository(Invoice) private invoices: Repository<Invoice>,
    private events: EventEmitter,
  ) {}

  @Step() async prepare({ params }) {
    if (!params.id) throw new NotFoundException('There is nothing to bill.');
    this.events.emit('started');
    await sleep(50);
  }

  @Transaction() output({ params }) {
    return this.invoices.save({ id: params.id });
  }
}

@Controller()
class Routes {
  constructor(private runner: OperationRunner) {}
  @Post() async bill(@Body() body) {
    return (await this.runner.start(Bill, body)).result();
  }
}

it('runs queued operations with their dependencies, and ends the job in hand before the database closes', async () => {
  const url = await freshDatabase();
  const errors = [];
  const queue = {
    connection: { connectionString: url, migrate: true, max: 3 },
    backend: createPostgresBackend,
    onError: (error) => errors.push(error),
  };
  const operationsModule = OperationsModule.forRootAsync({
    inject: [DataSource],
    useFactory: (dataSource) => ({
      transaction: typeormAdapter(dataSource),
      commitLog: { migrate: true, table: 'commits' },
      dispatcher: new BullMQDispatcher(queue),
      workers: (runner, operations) => startWorker({ runner, operations, ...queue }),
    }),
  });
  const database = { type: 'postgres', url, entities: [Invoice], synchronize: true } as const;
  const { app, post } = await serve({
    imports: [TypeOrmModule.forRoot(database), TypeOrmModule.forFeature([Invoice]), operationsModule],
    controllers: [Routes],
    providers: [Bill, EventEmitter],
  });
  expect(await post('/', { id: 1 })).toMatchObject({ status: 201, body: { id: 1 } });
  expect(await post('/', {})).toMatchObject({ status: 404, body: { detail: 'There is nothing to bill.' } });

  const started = once(app.get(EventEmitter), 'started');
  await app.get(OperationRunner).start(Bill, { id: 2 });
  await started;
  await app.close();

  const afterwards = await new DataSource(database).initialize();
  const commits = await afterwards.query('SELECT * FROM commits');
  const invoices = await afterwards.query('SELECT id FROM invoice ORDER BY id').finally(() => afterwards.destroy());
  expect([invoices, errors]).toEqual([[{ id: 1 }, { id: 2 }], []]);
  expect(commits).toHaveLength(2);
});
