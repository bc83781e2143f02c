import { setTimeout as sleep } from 'node:timers/promises';
import { type OperationContext as Ctx, OperationRunner, Transaction } from 'opera-steps';
import { prismaAdapter } from 'opera-steps/database';
import { eachServer } from '../../../../tooling/test-setup/each-server';
import { describeAdapter } from '../../../test/describe-adapter';
import { prismaOn } from '../../../test/prisma-client';
import { eventually, SERVERS } from '../../../test/servers';

eachServer(describe, SERVERS)('on %s', (database) => {
  let prisma: ReturnType<typeof prismaOn>;
  const db = describeAdapter<typeof prisma>(
    database,
    (url, timeout) => {
      const own = prismaOn(url, timeout);
      let runsContract = !prisma;
      prisma ??= own;
      return {
        adapter: prismaAdapter(own),
        execute: (client, sql) => client[/^SELECT \*/.test(sql) ? '$queryRawUnsafe' : '$executeRawUnsafe'](sql),
        prepareInsert(client, name) {
          const lazy = client.note.create({ data: { name } });
          return () => lazy;
        },
        build: (client, table, name) => client[table].create({ data: { name } }),
        nest: (client, work, level) => client.$transaction(work, { isolationLevel: level && 'Serializable' }),
        inPlace: () => ((runsContract = true), prismaAdapter(own, { inPlace: true }), own),
        async close() {
          const closed = own.$disconnect();
          // Prisma 6 never gives back a connection whose COMMIT failed, and its pool waits for that.
          if (!runsContract || !own._clientVersion.startsWith('6.')) await closed;
        },
      };
    },
    { builds: true, joins: true, inPlace: true, timesOut: database === 'postgres' },
  );
  beforeAll(() => db.select('CREATE TABLE tags (label VARCHAR(40) PRIMARY KEY, note VARCHAR(40))'));

  it('reads its own writes through nested writes, the fluent API and tagged SQL', async () => {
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

  it('keeps no part of a nested write whose failure is caught', async () => {
    const missing = { connect: { label: 'missing' } };
    const duplicate = { create: [{ label: 'x' }, { label: 'x' }] };
    class Op {
      @Transaction() async output() {
        const { note } = db.client;
        await note.create({ data: { name: 'kept' } });
        const outcomes = await Promise.allSettled([
          note.create({ data: { name: 'a', tags: missing } }),
          note.create({ data: { name: 'b', tags: duplicate } }),
          note.create({ data: { name: 'whole', tags: { create: { label: 'y' } } } }),
          note.update({ where: { name: 'kept' }, data: { name: 'c', tags: missing } }),
          note.upsert({ where: { name: 'd' }, create: { name: 'd', tags: missing }, update: {} }),
        ]);
        return outcomes.map((outcome) => (outcome as PromiseRejectedResult).reason?.code);
      }
    }
    const { output } = await db.runner.run(Op);
    expect(await db.names()).toEqual(['kept', 'whole']);
    expect(output).toEqual(['P2018', 'P2002', undefined, 'P2018', 'P2018']);
    await db.select('DELETE FROM tags');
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
        await eventually(() => db.client.note.count().then(() => false, Boolean));
      }
    }
    const { failures } = await db.runner.run(Op);
    expect(failures.map(({ message, code }) => [message, code])).toEqual([
      [expect.stringMatching('expired'), 'transaction_ended'],
    ]);
    expect(await db.names()).toEqual([]);
  });

  it.each(['its timeout passes', 'it disconnects'])(
    'commits no nested write when %s in the middle of a call',
    async (event) => {
      const own = prismaOn(db.url);
      const transaction = prismaAdapter(own);
      const waiters = {
        postgres: "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()",
        mysql: "SELECT 1 FROM information_schema.processlist WHERE info LIKE 'UPDATE%' AND db = DATABASE()",
      }[database];
      class Update {
        @Transaction({ independent: true, options: { timeout: event.includes('timeout') ? 400 : 30_000 } }) write() {
          return transaction.client.note.update({
            where: { name: 'a' },
            data: { name: 'b', tags: { create: { label: 'x' } } },
          });
        }
      }
      let begin,
        closing,
        hasEnded = false;
      class Lock {
        @Transaction() async hold() {
          await db.execute(db.client, "SELECT * FROM notes WHERE name = 'a' FOR UPDATE");
          begin();
          await eventually(async () => hasEnded || (await db.select(waiters)).length > 0);
          if (event.includes('disconnects')) closing = own.$disconnect();
          await sleep(closing ? 20 : 450);
        }
      }
      await own.note.create({ data: { name: 'a' } });
      const updating = new Promise((resolve) => (begin = resolve))
        .then(() => new OperationRunner({ transaction }).run(Update))
        .finally(() => (hasEnded = true));
      await db.runner.run(Lock);
      expect((await updating).status).toBe('crashed');
      await (closing ?? own.$disconnect());
      expect([await db.names(), await db.select('SELECT * FROM tags')]).toEqual([['a'], []]);
    },
  );

  if (database === 'mysql') {
    it('is refused where it cannot prepare a savepoint, and elsewhere notices a procedure that rolls back', async () => {
      await db.select('CREATE PROCEDURE undo_all() ROLLBACK');
      const own = prismaOn(db.url, undefined, false);
      const transaction = prismaAdapter(own);
      class Op {
        @Transaction() async write() {
          await db.insert('a', transaction.client);
          await db.execute(transaction.client, 'CALL undo_all()');
          await db.insert('b', transaction.client);
        }
      }
      const { failures } = await new OperationRunner({ transaction }).run(Op);
      const canPrepare = await own.$executeRawUnsafe('SAVEPOINT a').then(
        () => true,
        () => false,
      );
      expect(failures[0]?.message).toMatch(canPrepare ? 'it is unknown' : 'useTextProtocol: true');
      expect(await db.names()).toEqual([]);
    });
  }

  it('frees its locks at the timeout, though the step goes on', async () => {
    class Op {
      @Transaction({ options: { timeout: 200 } }) async write() {
        await Promise.allSettled([db.insert('a')]);
        await db.select("INSERT INTO notes VALUES ('a')");
      }
    }
    expect([(await db.runner.run(Op)).status, await db.names()]).toEqual(['crashed', ['a']]);
  });
});
