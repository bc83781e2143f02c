import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { type OperationContext as Ctx, OperationRunner, Transaction } from 'opera-steps';
import { prismaAdapter } from 'opera-steps/database';
import { describeAdapter } from '../test/describe-adapter';

function generateClient() {
  const schema = join(__dirname, '../test/schema.prisma');
  // Generating needs no schema engine, and naming one keeps Prisma from downloading it.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  execFileSync(process.execPath, [require.resolve('prisma/build/index.js'), 'generate', '--schema', schema], { env });
  return jest.requireActual('../test/generated').PrismaClient;
}

let prisma: ReturnType<typeof generateClient>;
const db = describeAdapter<typeof prisma>('postgres', (url) => {
  const PrismaClient = generateClient();
  const transactionOptions = { maxWait: 30_000, timeout: 30_000 };
  prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }), transactionOptions });
  return {
    adapter: prismaAdapter(prisma),
    execute: (client, sql) => client.$executeRawUnsafe(sql),
    prepareInsert(client, name) {
      const lazy = client.note.create({ data: { name } });
      return () => lazy;
    },
    close: () => prisma.$disconnect(),
  };
});

it('reads its own writes through nested writes, the fluent API and tagged SQL', async () => {
  await db.select('CREATE TABLE tags (label TEXT PRIMARY KEY, "noteName" TEXT)');
  class Op {
    @Transaction() async write(ctx: Ctx) {
      await db.client.note.create({ data: { name: 'a', tags: { create: { label: 'x' } } } });
      const tags = await db.client.note.findUnique({ where: { name: 'a' } }).tags();
      ctx.fail(JSON.stringify([tags, await db.client.$queryRaw`SELECT name FROM notes`]));
    }
  }
  expect((await db.runner.run(Op)).errors).toEqual({ base: ['[[{"label":"x","noteName":"a"}],[{"name":"a"}]]'] });
  expect(await db.names()).toEqual([]);
});

it("joins Prisma's own $transaction, whose failure is the whole transaction's", async () => {
  const create = (name: string) => db.client.note.create({ data: { name } });
  class Op {
    @Transaction() async write({ params }: Ctx<{ name: string; fails: boolean }>) {
      await db.client.$transaction([create(params.name)]);
      await Promise.allSettled([db.client.$transaction(async () => params.fails && Promise.reject(new Error('no')))]);
    }
  }
  expect((await db.runner.run(Op, { name: 'kept', fails: false })).status).toBe('ok');
  expect((await db.runner.run(Op, { name: 'lost', fails: true })).exceptions).toEqual({ 'Op#transaction': ['no'] });
  await expect(db.client.$transaction([create('outside'), create('kept')])).rejects.toThrow('Unique');
  await db.client.$transaction((own: typeof prisma) => own.note.create({ data: { name: 'own' } }));
  expect(await db.names()).toEqual(['kept', 'own']);
});

it("runs the user's extensions once a query", async () => {
  const create = ({ args, query }: typeof prisma) => query({ data: { name: `${args.data.name}!` } });
  const transaction = prismaAdapter(prisma.$extends({ query: { note: { create } } }));
  class Op {
    @Transaction() write() {
      return db.insert('a', transaction.client);
    }
  }
  await new OperationRunner({ transaction }).run(Op);
  expect(await db.names()).toEqual(['a!']);
});

it("is a plain rollback when Prisma's own timeout ends the transaction", async () => {
  class Op {
    @Transaction({ options: { timeout: 50 } }) async write() {
      await Promise.allSettled([db.insert('a')]);
      await new Promise((resolve) => setTimeout(resolve, 150));
    }
  }
  const { failures } = await db.runner.run(Op);
  expect(failures.map(({ message, code }) => [message, code])).toEqual([[expect.stringMatching('expired'), undefined]]);
  expect(await db.names()).toEqual([]);
});
