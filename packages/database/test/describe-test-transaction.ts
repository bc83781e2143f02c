import { AfterCommit, type OperationContext as Ctx, Transaction } from 'opera-steps';
import { testTransaction } from '../../testing/src/test-transaction';
import type { Setting, Traits } from './describe-adapter';

/** `testTransaction`, which each adapter serves in its own way. */
export function describeTestTransaction(db: Setting, traits: Traits): void {
  /** Whether the row is there for `client`, which is found out by writing it. */
  const has = (name: string) =>
    db.insert(name).then(
      () => false,
      () => true,
    );

  class Write {
    @Transaction() async write({ params }: Ctx<{ name: string; fails?: boolean }>) {
      await db.insert(params.name);
      return !params.fails;
    }
    @AfterCommit() hook({ params }: Ctx<{ name: string }>) {
      return db.insert(`hook of ${params.name}`);
    }
  }

  it("keeps runs, their hooks and queries beside them in a test's transaction, until its rollback", async () => {
    await testTransaction(db.runner, async () => {
      await db.insert('seed');
      const [kept, refused, , twice] = await Promise.all([
        db.runner.run(Write, { name: 'kept' }),
        db.runner.run(Write, { name: 'refused', fails: true }),
        db.insert('beside'),
        db.runner.run(Write, { name: 'seed' }),
      ]);
      expect([kept.status, refused.status, twice.status]).toEqual(['ok', 'failed', 'crashed']);
      const names = ['kept', 'hook of kept', 'beside', 'refused', 'hook of refused'];
      expect(await Promise.all(names.map(has))).toEqual([true, true, true, false, false]);
    });
    expect((await db.runner.run(Write, { name: 'kept' })).status).toBe('ok');
    expect(await db.names()).toEqual(['hook of kept', 'kept']);
  });

  it("nests inner and independent transactions in a test's, and refuses a late query there", async () => {
    let kept: unknown;
    class Independent {
      @Transaction({ independent: true }) inner(ctx: Ctx) {
        return ctx.run(Write, { name: 'independent' });
      }
    }
    class Outer {
      @Transaction() async all(ctx: Ctx) {
        kept = ctx.transaction;
        await ctx.run(Write, { name: 'refused', fails: true });
        (await ctx.run(Independent)).unwrap();
      }
    }
    await testTransaction(db.adapter, async () => {
      expect((await db.runner.run(Outer)).failures).toEqual([]);
      await expect(db.insert('late', kept)).rejects.toThrow('transaction has ended');
      expect([await has('refused'), await has('hook of independent')]).toEqual([false, true]);
    });
    expect(await db.names()).toEqual([]);
  });

  if (traits.nests || traits.joins) {
    it("makes the library's own transaction a savepoint of a test's", async () => {
      await testTransaction(db.adapter, async () => {
        await db.nest?.(db.client, (client) => db.insert('kept', client));
        const failing = db.nest?.(db.client, (client) =>
          db.insert('lost', client).then(() => db.insert('kept', client)),
        );
        await Promise.allSettled([failing]);
        expect([await has('kept'), await has('lost')]).toEqual([true, false]);
      });
      expect(await db.names()).toEqual([]);
    });
  }
}
