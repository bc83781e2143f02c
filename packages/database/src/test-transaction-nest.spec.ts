import { Body, Controller, Injectable, Post } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { AfterCommit, Operation, OperationRunner, Transaction } from 'opera-steps';
import { typeormAdapter } from 'opera-steps/database';
import { OperationsModule } from 'opera-steps/nestjs';
import { testTransaction } from 'opera-steps/testing';
import { DataSource, Entity, PrimaryColumn, Repository } from 'typeorm';
import { freshDatabase } from '../../tooling/test-setup/postgres-database';

@Entity()
class Note {
  @PrimaryColumn() name: string;
}

@Injectable()
class Notes {
  constructor(@InjectRepository(Note) readonly notes: Repository<Note>) {}

  @Operation() @Transaction() async add(name: string) {
    await this.notes.save({ name });
    await this.audit(name);
    if (name === 'refused') throw new Error('no');
  }

  @Operation() @AfterCommit() async audit(name: string) {
    await this.notes.save({ name: `audit of ${name}` });
  }
}

@Controller()
class NotesController {
  constructor(private readonly notes: Notes) {}

  @Post() add(@Body('name') name: string) {
    return this.notes.add(name);
  }
}

it.each(['postgres', 'sqljs'] as const)('covers method operations, repositories and requests on %s', async (type) => {
  const connection = type === 'postgres' ? { type, url: await freshDatabase() } : { type };
  const imports = [
    TypeOrmModule.forRoot({ ...connection, entities: [Note], synchronize: true }),
    TypeOrmModule.forFeature([Note]),
    OperationsModule.forRootAsync({
      inject: [DataSource],
      useFactory: (dataSource) => ({ logger: false, transaction: typeormAdapter(dataSource) }),
    }),
  ];
  const module = await Test.createTestingModule({
    imports,
    providers: [Notes],
    controllers: [NotesController],
  }).compile();
  const app = module.createNestApplication({ logger: false });
  await app.listen(0, '127.0.0.1');
  const [url, { notes }] = [await app.getUrl(), app.get(Notes)];
  const post = (name: string) => fetch(url, { method: 'POST', body: new URLSearchParams({ name }) });
  const names = async () => (await notes.find()).map(({ name }) => name).sort();

  try {
    await testTransaction(app.get(OperationRunner), async () => {
      await notes.save({ name: 'seed' });
      const answers = await Promise.all(['kept', 'refused'].map(post));
      expect(answers.map(({ status }) => status)).toEqual([201, 500]);
      expect(await names()).toEqual(['audit of kept', 'kept', 'seed']);
    });
    expect(await names()).toEqual([]);
  } finally {
    await app.close();
  }
});
