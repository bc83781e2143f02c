import { Collection, Entity, LockMode, ManyToMany, PrimaryKey, Property, RequestContext } from '@mikro-orm/core';
import { Embeddable, Embedded, EntityManager, MikroORM, Type } from '@mikro-orm/core';
import { MySqlDriver } from '@mikro-orm/mysql';
import { InjectRepository, MikroOrmModule } from '@mikro-orm/nestjs';
import { type EntityRepository, PostgreSqlDriver, type SqlEntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { OperationRunner, outsideTransaction, Transaction } from 'opera-steps';
import { mikroOrmAdapter } from 'opera-steps/database';
import { gate } from '../../../../testing/src/adapter-contract/trial';
import { eachServer } from '../../../../tooling/test-setup/each-server';
import {
  type Bank,
  describeRememberedWrites,
  Methods,
  startApp,
  withConflict,
} from '../../../test/describe-remembered-writes';
import { MANY_ROWS } from '../../../test/describe-streams';
import { mysqlServer, postgresServer, SERVERS } from '../../../test/servers';

/** MariaDB's JSON is text, which the MySQL driver does not parse. */
class ListType extends Type<string[], string> {
  convertToDatabaseValue = (list) => JSON.stringify(list);
  convertToJSValue = (text) => (typeof text === 'string' ? JSON.parse(text) : text);
  getColumnType = () => 'text';
}

@Embeddable()
class Address {
  @Property({ type: 'integer', default: 0 }) floor = 0;
}

@Entity()
class Owner {
  @PrimaryKey({ type: 'integer' }) id: number;
  @Property({ type: 'integer', version: true }) version: number;
  @Property({ type: 'integer' }) visits = 0;
  @Property({ type: 'datetime', nullable: true }) seenAt?: Date;
  @Embedded(() => Address) address = new Address();
  @ManyToMany(() => Account, 'owners') accounts = new Collection<Account>(this);
}

@Entity({ tableName: 'accounts' })
class Account {
  @PrimaryKey({ type: 'string' }) name: string;
  @Property({ type: 'integer' }) balance = 0;
  @Property({ type: ListType }) tags: string[] = [];
  @ManyToMany(() => Owner) owners = new Collection<Owner>(this);
}

@Injectable()
class Store {
  constructor(@InjectRepository(Account) readonly accounts: EntityRepository<Account>) {}
}

const CONFLICT = {
  postgres: "DO $$ BEGIN RAISE EXCEPTION 'conflict' USING ERRCODE = '40001'; END $$",
  mysql: "SIGNAL SQLSTATE '40001'",
};

eachServer(describe, SERVERS)('in a Nest app on %s', (database) => {
  let app, server, methods: Methods, em: SqlEntityManager;
  const driver = (database === 'mysql' ? MySqlDriver : PostgreSqlDriver) as typeof PostgreSqlDriver;
  const bank = {
    load: (name) => app.get(Store).accounts.findOneOrFail(name, { refresh: name === 'b' }),
    build: (name) => Object.assign(new Account(), { name }),
    save: (account) => em.persist(account).flush(),
    remove: (account) => em.remove(account).flush(),
    tag: (account, tag) => account.tags.push(tag),
    update: (name, balance) => em.nativeUpdate(Account, { name }, { balance }),
    conflict: () => em.execute(CONFLICT[database]),
    stored: async () =>
      (await server.select('SELECT * FROM accounts ORDER BY name')).map(({ name, balance, tags }) =>
        [name, balance, ...JSON.parse(tags)].join(' '),
      ),
    inRequest: (test) => RequestContext.create(em, test),
  } as Partial<Bank> as Bank;
  const names = async () => (await bank.stored()).map((row) => row.split(' ')[0]).join('');
  const test = (name: string, body: () => Promise<void>) => it(name, () => bank.inRequest(body));

  beforeAll(async () => {
    server = await (database === 'mysql' ? mysqlServer() : postgresServer());
    const root = MikroOrmModule.forRoot({ driver, clientUrl: server.url, entities: [Account, Owner] });
    app = await startApp([root, MikroOrmModule.forFeature([Account])], EntityManager, mikroOrmAdapter, [Store]);
    [em, methods, bank.methods] = [app.get(EntityManager), app.get(Methods), app.get(Methods)];
    await app.get(MikroORM).schema.createSchema();
    // The adapter must follow the new pool.
    await app.get(MikroORM).reconnect();
  });
  beforeEach(async () => {
    for (const table of ['accounts', 'owner']) await server.select(`DELETE FROM ${table}`);
    await server.select("INSERT INTO accounts VALUES ('a', 100, '[]'), ('b', 100, '[]')");
  });
  afterAll(() => app.close().finally(server.close));

  describeRememberedWrites(bank, { hasSavepoints: true });

  it('flushes before COMMIT, with no request context, and leaves entities that can still load', async () => {
    const account = (await methods.once(async () => {
      const loaded = await em.findOneOrFail(Account, 'a', { lockMode: LockMode.PESSIMISTIC_WRITE });
      loaded.owners.add(new Owner());
      return Object.assign(loaded, { balance: 1 });
    })) as Account;
    expect(await bank.stored()).toEqual(['a 1', 'b 100']);
    expect(await account.owners.loadItems({ refresh: true })).toMatchObject([{ id: expect.any(Number) }]);
    expect([...em.getUnitOfWork(false).getIdentityMap()]).toEqual([]);
  });

  for (const [part, edit] of Object.entries<(account: Account) => unknown>({
    number: (account) => (account.balance += 10),
    list: (account) => account.tags.push('x'),
    'copied list': (account) => (account.tags = [...account.tags, 'x']),
    collection: (account) => account.owners.add(new Owner()),
  })) {
    test(`refuses to repeat a change to the ${part} of a new entity that was built outside`, async () => {
      const account = bank.build('c') as Account;
      const work = (conflict) => (edit(account), bank.save(account).then(conflict));
      await expect(withConflict(bank, work)).rejects.toThrow('Build it inside the transaction');
      expect(await names()).toBe('ab');
    });
  }

  test('repeats what is safe to repeat with a new entity that was built outside', async () => {
    const [assigned, persistedFirst, pending] = ['c', 'd', 'e'].map(bank.build);
    em.persist(pending);
    await withConflict(bank, async (conflict) => {
      assigned.balance = 10;
      pending.balance += 10;
      em.persist([assigned, persistedFirst]);
      persistedFirst.balance += 10;
      await em.flush().then(conflict);
    });
    expect(await bank.stored()).toEqual(['a 100', 'b 100', 'c 10', 'd 10', 'e 10']);
  });

  test('lets a retry give a new entity equal values again, or the current time', async () => {
    const [account, dated, stamped] = [bank.build('c'), new Owner(), new Owner()];
    await withConflict(bank, async (conflict) => {
      account.tags = ['x'];
      Object.assign(dated, { address: new Address(), seenAt: new Date(2020, 1) });
      stamped.seenAt = new Date();
      await em.persist([account, dated, stamped]).flush().then(conflict);
    });
    expect(await bank.stored()).toEqual(['a 100', 'b 100', 'c 0 x']);
    expect(await server.select('SELECT id FROM owner WHERE seen_at IS NOT NULL')).toHaveLength(2);
  });

  test('refuses to move the date of a new entity twice', async () => {
    const owner = Object.assign(new Owner(), { seenAt: new Date() });
    const work = (conflict) => {
      owner.seenAt = new Date(owner.seenAt.getTime() + 86_400_000);
      return em.persist(owner).flush().then(conflict);
    };
    await expect(withConflict(bank, work)).rejects.toThrow('Build it inside the transaction');
  });

  test('lets the caller correct a new entity after a rollback, and persist it again', async () => {
    const account = bank.build('a');
    await expect(methods.once(() => bank.save(account))).rejects.toThrow(/duplicate/i);
    account.name = 'c';
    await withConflict(bank, (conflict) => bank.save(account).then(conflict));
    expect(await names()).toBe('abc');
  });

  test('fails only the inner transaction whose last flush fails', async () => {
    await methods.once(async () => {
      em.persist(bank.build('c'));
      await expect(methods.once(() => void em.persist(bank.build('a')))).rejects.toThrow(/duplicate/i);
    });
    await expect(methods.once(() => void em.persist(bank.build('a')))).rejects.toThrow(/duplicate/i);
    await em.flush();
    expect(await names()).toBe('abc');
  });

  test('commits no part of a flush whose error was caught', async () => {
    await server.select('INSERT INTO owner (id, version, visits) VALUES (1000, 1, 0)');
    const stale = await em.findOneOrFail(Owner, 1000);
    await server.select('UPDATE owner SET version = 2');
    const work = async () => {
      em.persist(bank.build('c'));
      stale.visits = 1;
      await expect(em.flush()).rejects.toThrow('optimistic lock');
      await em.refresh(stale);
    };
    await expect(methods.once(work)).rejects.toThrow('A flush failed half way');
    expect(await names()).toBe('ab');
  });

  test('takes over what the request had persisted and removed, and gives it back on a rollback', async () => {
    em.remove(await bank.load('a')).persist([bank.build('c'), new Owner()]);
    await methods.undone(() => em.flush());
    await methods.once(() => undefined);
    expect([await names(), await server.select('SELECT visits FROM owner')]).toEqual(['bc', [{ visits: 0 }]]);
    expect(await em.findOne(Account, 'a')).toBe(null);
  });

  test('restores generated keys, versions and collections', async () => {
    const [known, added] = [new Owner(), new Owner()];
    await em.persist(known).flush();
    const account = await em.findOneOrFail(Account, 'a', { populate: ['owners'] });
    const change = () => (known.visits++, account.owners.add(known, added), em.flush());
    await methods.undone(change);
    expect([known.version, added.id, account.owners.length]).toEqual([1, undefined, 0]);
    await methods.once(change);
    const owners = 'SELECT visits, version FROM owner JOIN accounts_owners ON id = owner_id ORDER BY id';
    expect(await server.select(owners)).toEqual([
      { visits: 1, version: 2 },
      { visits: 0, version: 1 },
    ]);
  });

  test('counts the other side of a relation as changed, but not a collection that is only loaded', async () => {
    const owner = new Owner();
    await em.persist(owner).flush();
    const [a, b] = [await bank.load('a'), await bank.load('b')] as Account[];
    const [changed, refused] = [gate(), gate()];
    const first = methods.undone(() => ((a.balance = 0), b.owners.add(owner), changed.open(), refused.opened));
    await changed.opened;
    await methods.once(() => a.owners.init());
    await expect(methods.once(() => new Account().owners.add(owner))).rejects.toThrow(
      'This Owner is part of another transaction',
    );
    refused.open();
    await first;
    await em.flush();
    expect(await server.select('SELECT * FROM accounts_owners')).toEqual([]);
  });

  test('leaves alone what other code has loaded into an entity when a transaction rolls back', async () => {
    const reference = em.getReference(Account, 'a' as never);
    const [begun, loaded] = [gate(), gate()];
    const first = methods.undone(() => (begun.open(), loaded.opened));
    await begun.opened;
    await methods.once(() => bank.load('a')).finally(loaded.open);
    await first;
    expect(reference.balance).toBe(100);
  });

  test('tracks, in the request, an entity that a transaction has loaded', async () => {
    const account = (await methods.once(() => bank.load('a'))) as Account;
    account.balance = 1;
    await em.flush();
    expect(await bank.stored()).toEqual(['a 1', 'b 100']);
  });

  test('does not flush the change of an em.transactional that failed', async () => {
    await methods.once(async () => {
      const account = await bank.load('a');
      const failing = em.transactional(async (inner) => {
        account.balance = 0;
        await inner.flush();
        account.tags.push('unsaved');
        throw new Error('no');
      });
      await expect(failing).rejects.toThrow('no');
      await em.transactional(async () => void ((await bank.load('b')).balance = 1));
    });
    expect(await bank.stored()).toEqual(['a 100', 'b 1']);
  });

  test('joins fork(), getKnex() and getConnection(), but not a transaction that requires a new one', async () => {
    const write = async (name: string) => {
      await em.fork().persist(bank.build(name)).flush();
      await em.fork().transactional(async (inner) => void inner.persist(bank.build(`${name}1`)));
      await em
        .getKnex()('accounts')
        .insert({ name: `${name}2`, balance: 0, tags: '[]' });
      await em.getConnection().execute(`INSERT INTO accounts VALUES ('${name}3', 0, '[]')`);
      await em.transactional(async () => void em.persist(bank.build(`${name}4`)), {
        propagation: 'requires_new',
      } as object);
    };
    await methods.once(() => write('c'));
    await methods.undone(() => write('d'));
    expect(await names()).toBe('abcc1c2c3c4d4');
    await expect(methods.once(() => em.begin())).rejects.toThrow('use em.transactional()');
  });

  test("does not write the transaction's changes in a flush outside it, or in the transaction around it", async () => {
    const account = await bank.load('a');
    await methods.undone(async () => {
      account.balance = 0;
      await outsideTransaction(() => bank.save(bank.build('c')));
    });
    const warnings = jest.spyOn(process, 'emitWarning').mockImplementation();
    await em.transactional(() => methods.undone(() => bank.save(bank.build('d'))));
    warnings.mockRestore();
    expect(await bank.stored()).toEqual(['a 100', 'b 100', 'c 0']);
  });

  test('refuses a change that two open transactions would share', async () => {
    const [a, b] = [await bank.load('a'), await bank.load('b')];
    const [flushed, refused] = [gate(), gate()];
    b.balance = 1;
    const first = methods.undone(() => ((a.balance = 0), em.flush().then(() => (flushed.open(), refused.opened))));
    await flushed.opened;
    await expect(methods.once(() => (a.balance = 2))).rejects.toThrow('part of another transaction');
    await expect(methods.once(() => bank.save(b))).rejects.toThrow('part of another transaction');
    refused.open();
    await first;
    expect(await bank.stored()).toEqual(['a 100', 'b 100']);
  });

  /** Both transactions are open when the first one edits. Then the second one ends, and then the first. */
  async function sideBySide(edit: () => unknown, isEditKept: boolean, other: () => unknown = () => undefined) {
    const [begun, edited, ended] = [gate(), gate(), gate()];
    const [first, second] = isEditKept ? (['once', 'undone'] as const) : (['undone', 'once'] as const);
    const outcomes = await Promise.allSettled([
      methods[first](() => begun.opened.then(() => (edit(), edited.open(), ended.opened))),
      methods[second](() => (begun.open(), edited.opened.then(other))).finally(ended.open),
    ]);
    return outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason.message] : []));
  }

  for (const isKept of [true, false]) {
    test(`gives an edit inside a value to the transaction that read it, which is kept: ${isKept}`, async () => {
      const [a, b, owner] = [await bank.load('a'), await bank.load('b'), new Owner()];
      await em.persist(owner).flush();
      const edit = () => (a.tags.push('first'), owner.address.floor++);
      expect(await sideBySide(edit, isKept, () => b.tags.push('second'))).toEqual([]);
      await em.flush();
      expect(await bank.stored()).toEqual(isKept ? ['a 100 first', 'b 100'] : ['a 100', 'b 100 second']);
      expect(await server.select('SELECT address_floor FROM owner')).toEqual([{ address_floor: Number(isKept) }]);
    });

    test(`refuses an edit inside a value that either transaction may have made, which is kept: ${isKept}`, async () => {
      const { tags } = await bank.load('a');
      expect(await sideBySide(() => tags.push('first'), isKept)).toEqual([expect.stringContaining('This Account')]);
      expect(await bank.stored()).toEqual(['a 100', 'b 100']);
    });
  }

  test('does not write an edit inside a value with a flush outside its transaction', async () => {
    const a = await bank.load('a');
    await methods.undone(async () => {
      for (const account of [a, await bank.load('b')]) account.tags.push('undone');
      await methods.independent(() => bank.save(bank.build('c')));
      await outsideTransaction(() => bank.save(bank.build('d')));
    });
    expect(await bank.stored()).toEqual(['a 100', 'b 100', 'c 0', 'd 0']);
  });

  test('closes a half-read stream before the last flush', async () => {
    await methods.once(async () => {
      (await bank.load('a')).balance = 1;
      await em.getKnex().raw(MANY_ROWS[database]).stream()[Symbol.asyncIterator]().next();
    });
    expect(await bank.stored()).toEqual(['a 1', 'b 100']);
  });

  test('tells subscribers of the outermost transaction, and lets a hook of the last flush call an operation', async () => {
    const events: string[] = [];
    const request = em.fork({ useContext: true, cloneEventManager: true });
    request.getEventManager().registerSubscriber({
      afterCreate: () => methods.once(() => em.fork({ freshEventManager: true }).insert(new Owner())) as Promise<void>,
      beforeTransactionCommit: async () => void events.push(`before ${await names()}`),
      afterTransactionCommit: async () => void events.push(`after ${await names()}`),
      afterTransactionRollback: () => void events.push('rollback'),
    });
    RequestContext.currentRequestContext().map.set('default', request);
    await methods.once(() => void em.persist(bank.build('c')));
    await methods.undone(() => undefined);
    expect([events, await server.select('SELECT visits FROM owner')]).toEqual([
      ['before ab', 'after abc', 'rollback'],
      [{ visits: 0 }],
    ]);
  });

  it('with inPlace: false, joins only client and ctx.transaction', async () => {
    const options = { driver, clientUrl: server.url, entities: [Account, Owner], allowGlobalContext: true };
    const orm = await MikroORM.init(options);
    const transaction = mikroOrmAdapter(orm.em, { inPlace: false });
    class Op {
      @Transaction() async write(ctx) {
        await orm.em.insert(bank.build('c') as Account);
        await ctx.transaction.insert(bank.build('d'));
        await transaction.client.getRepository(Account).insert(bank.build('e') as Account);
        return false;
      }
    }
    const { status } = await new OperationRunner({ transaction }).run(Op).finally(() => orm.close());
    expect([status, await names()]).toEqual(['failed', 'abc']);
  });
});
