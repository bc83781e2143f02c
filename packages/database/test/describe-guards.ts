import { type OperationContext as Ctx, Step, Transaction } from 'opera-steps';
import { Scope } from '../../core/src/transaction/scope';
import type { Setting, Traits } from './describe-adapter';
import { describeNesting } from './describe-nesting';
import type { Database } from './servers';

/** What the bundled adapters catch because they see each query as it is sent. */
export function describeGuards(database: Database, db: Setting, traits: Traits): void {
  it('runs a query that was built before the transaction inside it', async () => {
    const insert = db.prepareInsert(db.client, 'a');
    class Op {
      @Transaction() write() {
        return insert();
      }
      @Transaction() refuse() {
        return false;
      }
    }
    expect((await db.runner.run(Op)).status).toBe('failed');
    expect(await db.names()).toEqual([]);
  });

  it('gives ctx.transaction the same transaction as client, and refuses it afterwards', async () => {
    let kept: unknown;
    class Op {
      @Transaction() async write(ctx: Ctx<{ keep: boolean }>) {
        kept = ctx.transaction;
        await db.insert(`own ${ctx.params.keep}`, ctx.transaction);
        return ctx.params.keep;
      }
    }
    await db.runner.run(Op, { keep: false });
    await db.runner.run(Op, { keep: true });
    await expect(db.insert('late', kept)).rejects.toThrow('transaction has ended');
    await expect(async () => db.execute(kept, 'SELECT 1')).rejects.toThrow('transaction has ended');
    expect(await db.names()).toEqual(['own true']);
  });

  it("counts a write as the savepoint's when it is made there with the parent's client", async () => {
    class Inner {
      @Transaction() async write({ params }: Ctx<{ client: unknown }>) {
        await db.insert('inner', params.client);
        return false;
      }
    }
    class Outer {
      @Transaction() async both(ctx: Ctx) {
        await ctx.run(Inner, { client: ctx.transaction });
        await db.insert('outer');
      }
    }
    expect((await db.runner.run(Outer)).exceptions).toEqual({});
    expect(await db.names()).toEqual(['outer']);
  });

  it('fails when a client that was fetched earlier writes beside a savepoint that rolls back', async () => {
    let write: (done: (value: unknown) => void) => void;
    class Inner {
      @Transaction() async refuse() {
        await new Promise((done) => write(done));
        return false;
      }
    }
    class Outer {
      @Transaction() async both(ctx: Ctx) {
        const insert = db.prepareInsert(ctx.transaction, 'parent');
        void new Promise<(value: unknown) => void>((resolve) => (write = resolve)).then((done) => insert().then(done));
        await ctx.run(Inner);
      }
    }
    expect((await db.runner.run(Outer)).failures[0]?.message).toMatch('savepoint was open');
    expect(await db.names()).toEqual([]);
  });

  it('refuses a COMMIT that a step sends', async () => {
    class Op {
      @Transaction() async write() {
        await db.insert('a');
        await db.execute(db.client, ' commit');
      }
    }
    expect((await db.runner.run(Op)).failures[0]?.message).toMatch('COMMIT cannot be sent inside a @Transaction');
    expect(await db.names()).toEqual([]);
  });

  it('retries a step in a savepoint, keeping only the attempt that succeeded', async () => {
    class Op {
      @Transaction() first() {
        return db.insert('taken');
      }
      @Transaction() @Step({ retry: { attempts: 2 } }) async second({ attempt }: Ctx) {
        await db.insert(`attempt ${attempt}`);
        if (attempt === 1) await db.insert('taken');
      }
    }
    expect((await db.runner.run(Op)).exceptions).toEqual({});
    expect(await db.names()).toEqual(['attempt 2', 'taken']);
  });

  it("sends the core's own statements in the transaction, with parameters and rows", async () => {
    const scope = new Scope(db.adapter, undefined, {}, () => false);
    let rows: object[] = [];
    await scope.run(async () => {
      rows = (await scope.sql?.query('INSERT INTO notes VALUES (?), (?)', ["it's", 'b'])) ?? [{}];
      rows.push(...((await scope.sql?.query('SELECT name FROM notes WHERE name <> ?', ['b'])) ?? []));
      return false;
    });
    expect([rows.map(Object.values), await db.names()]).toEqual([[["it's"]], []]);
    expect(scope.sql).toMatchObject({ dialect: database, isReadOnly: false });
  });

  it('refuses a driver option that it does not know', async () => {
    class Op {
      @Transaction({ options: { readonyl: true } }) write() {
        return db.insert('a');
      }
    }
    expect((await db.runner.run(Op)).failures[0]?.message).toMatch("no transaction option 'readonyl'");
    expect(await db.names()).toEqual([]);
  });

  if (traits.nests) {
    it("loses no write when two of the library's own transactions overlap and one fails", async () => {
      const write = (name: string, ticks: number) =>
        db.nest?.(db.client, async (client) => {
          await db.insert(name, client);
          for (let tick = 0; tick < ticks; tick++) await db.execute(client, 'SELECT 1');
          if (name === 'failed') throw new Error('no');
        });
      class Op {
        @Transaction() async output({ params }: Ctx<{ ticks: number }>) {
          const [, other] = await Promise.allSettled([write('failed', params.ticks), write('kept', 1)]);
          return other.status;
        }
      }
      for (const ticks of [0, 3]) {
        const result = await db.runner.run(Op, { ticks });
        expect(await db.names()).toEqual(result.success && result.output === 'fulfilled' ? ['kept'] : []);
        await db.select('DELETE FROM notes');
      }
    });

    it("fails when the library's own transaction rolls back an inner operation that succeeded", async () => {
      class Inner {
        @Transaction() write() {
          return db.insert('inner');
        }
      }
      class Op {
        @Transaction() async write(ctx: Ctx) {
          const nested = db.nest?.(db.client, () => ctx.run(Inner).then(() => Promise.reject(new Error('no'))));
          await Promise.allSettled([nested]);
        }
      }
      expect((await db.runner.run(Op)).failures[0]?.message).toMatch('savepoint was open');
    });

    it("makes the library's own transaction a savepoint inside, and a transaction outside", async () => {
      const write = async (name: string, fails: boolean) => {
        const nested = db.nest?.(db.client, async (client) => {
          await db.insert(name, client);
          if (fails) throw new Error('no');
        });
        await Promise.allSettled([nested]);
      };
      class Op {
        @Transaction() async both({ params }: Ctx<{ keep: boolean }>) {
          await write(`kept ${params.keep}`, false);
          await write('failed', true);
          return params.keep;
        }
      }
      await db.runner.run(Op, { keep: true });
      await db.runner.run(Op, { keep: false });
      await write('outside', false);
      await write('failed outside', true);
      expect(await db.names()).toEqual(['kept true', 'outside']);
    });
  }

  if (traits.nests) describeNesting(db, traits);

  if (database === 'sqlite') {
    it('refuses an independent transaction, which would wait for ever', async () => {
      class Inner {
        @Transaction({ independent: true }) write() {
          return db.insert('inner');
        }
      }
      class Outer {
        @Transaction({ isolation: 'read committed' }) inner(ctx: Ctx) {
          return ctx.run(Inner);
        }
      }
      expect((await db.runner.run(Outer)).failures[0]?.message).toMatch('one connection');
    });

    it('writes nothing more once a caught error has rolled the transaction back', async () => {
      class Op {
        @Transaction() async write() {
          await db.insert('a');
          await Promise.allSettled([db.execute(db.client, "INSERT OR ROLLBACK INTO notes VALUES ('a')")]);
          await Promise.allSettled([db.insert('b')]);
        }
      }
      expect((await db.runner.run(Op)).status).toBe('crashed');
      expect(await db.names()).toEqual([]);
    });
  }
}
