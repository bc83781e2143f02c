import { Step, Transaction } from 'opera-steps';
import type { Setting, Traits } from './describe-adapter';

function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

/** A library's own nested transactions, when they run side by side or do not get to their end. */
export function describeNesting(db: Setting, traits: Traits): void {
  const nest = async (work: (client: unknown) => Promise<unknown>) => db.nest?.(db.client, work);

  /** A nested transaction that stops between its two writes, until `finish` is called. */
  function transfer() {
    const [halfWay, rest] = [gate(), gate()];
    let ended: Promise<unknown>;
    const start = () =>
      (ended = nest(async (client) => {
        await db.insert('debit', client);
        halfWay.open();
        await rest.opened;
        await db.insert('credit', client);
      }).catch(() => undefined));
    return { start, halfWay: halfWay.opened, finish: () => (rest.open(), ended) };
  }

  /** It would commit whatever an earlier run had left open on its connection. */
  class Next {
    @Transaction() write() {
      return db.insert('next');
    }
  }

  it("makes the library's own transactions take turns, and keeps those that succeed", async () => {
    class Op {
      @Transaction() async write() {
        const write = (name: string) =>
          nest(async (client) => {
            await db.nest?.(client, (inner) => db.insert(name, inner));
            if (name === 'b') throw new Error('no');
          });
        await Promise.allSettled(['a', 'b', 'c'].map(write));
      }
    }
    expect((await db.runner.run(Op)).exceptions).toEqual({});
    expect(await db.names()).toEqual(['a', 'c']);
  });

  it("rolls everything back on an abort inside the library's own transaction", async () => {
    const { start, halfWay, finish } = transfer();
    const controller = new AbortController();
    class Op {
      @Transaction() async write() {
        await db.insert('a');
        await start();
      }
    }
    void halfWay.then(() => controller.abort());
    expect((await db.runner.run(Op, {}, { signal: controller.signal })).status).toBe('aborted');
    await finish();
    expect((await db.runner.run(Next)).exceptions).toEqual({});
    expect(await db.names()).toEqual(['next']);
  });

  it("does not commit half of a library's own transaction that was not awaited", async () => {
    const { start, halfWay, finish } = transfer();
    class Op {
      @Transaction() async write() {
        void start();
        await halfWay;
      }
    }
    expect((await db.runner.run(Op)).failures[0]?.message).toMatch('nested transactions had not ended');
    await finish();
    expect((await db.runner.run(Next)).exceptions).toEqual({});
    expect(await db.names()).toEqual(['next']);
  });

  it.each([
    ['goes on if a savepoint has undone it', Transaction, 'ok', ['after', 'later']],
    ['fails if nothing has undone it', Step, 'crashed', []],
  ])("after an inner run is aborted in the library's own transaction, %s", async (_, Kind, status, names) => {
    const { start, halfWay, finish } = transfer();
    const controller = new AbortController();
    class Inner {
      @Kind() write() {
        return start();
      }
    }
    class Op {
      @Transaction() async write() {
        await db.runner.run(Inner, {}, { signal: controller.signal });
        if (traits.queuesNested) await finish();
        await nest((client) => db.insert('after', client));
        await finish();
        await db.insert('later');
      }
    }
    void halfWay.then(() => controller.abort());
    expect([(await db.runner.run(Op)).status, await db.names()]).toEqual([status, names]);
  });
}
