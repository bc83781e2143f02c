import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import { InjectModel, SequelizeModule } from '@nestjs/sequelize';
import { OperationRunner, Transaction } from 'opera-steps';
import { sequelizeAdapter } from 'opera-steps/database';
import { Sequelize as BaseSequelize } from 'sequelize';
import { Column, DataType, Model, Sequelize, Table } from 'sequelize-typescript';
import { eachServer } from '../../../../tooling/test-setup/each-server';
import {
  type Bank,
  describeRememberedWrites,
  Methods,
  startApp,
  withConflict,
} from '../../../test/describe-remembered-writes';
import { mysqlServer, postgresServer, SERVERS } from '../../../test/servers';

@Table({ tableName: 'accounts', timestamps: false })
class Account extends Model {
  @Column({ type: DataType.STRING, primaryKey: true }) declare name: string;
  @Column({ type: DataType.INTEGER, defaultValue: 0 }) declare balance: number;
  @Column({ type: DataType.JSON, defaultValue: [] }) declare tags: string[];
}

@Injectable()
class Store {
  constructor(@InjectModel(Account) readonly accounts: typeof Account) {}
}

const CONFLICT = {
  postgres: "DO $$ BEGIN RAISE EXCEPTION 'conflict' USING ERRCODE = '40001'; END $$",
  mysql: "SIGNAL SQLSTATE '40001'",
};
const listOf = (tags) => (typeof tags === 'string' ? JSON.parse(tags) : tags);

eachServer(describe, SERVERS)('in a Nest app on %s', (database) => {
  let app, server, methods: Methods, sequelize: Sequelize, accounts: typeof Account;
  const bank = {
    load: (name) => accounts.findByPk(name),
    build: (name) => accounts.build({ name }),
    save: (account: Account) => account.save(),
    remove: (account: Account) => account.destroy(),
    tag: (account: Account, tag) => (account.tags.push(tag), account.changed('tags', true)),
    update: (name, balance) => accounts.update({ balance }, { where: { name } }),
    conflict: () => sequelize.query(CONFLICT[database]),
    stored: async () =>
      (await server.select('SELECT * FROM accounts ORDER BY name')).map(({ name, balance, tags }) =>
        [name, balance, ...listOf(tags)].join(' '),
      ),
  } as Bank;
  const names = async () => (await bank.stored()).map((row) => row.split(' ')[0]).join('');

  beforeAll(async () => {
    server = await (database === 'mysql' ? mysqlServer() : postgresServer());
    const options = { uri: server.url, logging: false, autoLoadModels: true, retry: { max: 3, match: [/./] } };
    const imports = [SequelizeModule.forRoot(options), SequelizeModule.forFeature([Account])];
    app = await startApp(imports, Sequelize, sequelizeAdapter, [Store]);
    [sequelize, accounts, methods] = [app.get(Sequelize), app.get(Store).accounts, app.get(Methods)];
    bank.methods = methods;
    // MariaDB's JSON is text, which the mysql dialect does not parse.
    accounts.afterFind((found: Account) => void (found && (found.dataValues.tags = listOf(found.dataValues.tags))));
  });
  beforeEach(async () => {
    await server.select('DELETE FROM accounts');
    await server.select("INSERT INTO accounts VALUES ('a', 100, '[]'), ('b', 100, '[]')");
  });
  afterAll(() => app.close().finally(server.close));

  describeRememberedWrites(bank, { hasSavepoints: true });

  it('refuses to save an edit that was rolled back, if it was made through an earlier reference', async () => {
    const [a, b] = [await accounts.findByPk('a'), await accounts.findByPk('b')];
    const given = [];
    await b.update({ tags: ['old'] });
    b.tags = given;
    for (const [account, tags] of [
      [a, a.tags],
      [b, given],
    ] as const) {
      await methods.undone(() => (tags.push('undone'), account.changed('tags', true).save()));
      await expect(account.save()).rejects.toThrow('holds a change that was rolled back');
    }
    expect(await bank.stored()).toEqual(['a 100', 'b 100 old']);
  });

  const scalars = (name: string) =>
    accounts.findByPk(name, { attributes: ['name', 'balance'], hooks: false } as object);
  const STALE = 'holds a change that was rolled back';
  const unseenEdits = describe.each<[string, () => Promise<[Account, string, () => unknown]>]>([
    ['a number in dataValues', () => accounts.findByPk('a').then((a) => [a, 'balance', () => a.dataValues.balance--])],
    [
      'the dataValues of a row that has no list',
      () => scalars('a').then((a) => [a, 'balance', () => a.dataValues.balance--]),
    ],
    ['a list in dataValues', () => accounts.findByPk('a').then((a) => [a, 'tags', () => a.dataValues.tags.push('x')])],
    [
      'what get() gave earlier',
      () =>
        accounts.findByPk('a').then((a) => [
          a,
          'balance',
          (
            (all) => () =>
              all.balance--
          )(a.get()),
        ]),
    ],
    [
      'a list that was read earlier',
      () => accounts.findByPk('a').then((a) => [a, 'tags', a.tags.push.bind(a.tags, 'x')]),
    ],
    ['the argument of build', async (tags = []) => [accounts.build({ name: 'c', tags }), 'tags', () => tags.push('x')]],
  ]);
  unseenEdits('an edit through %s', (_, prepare) => {
    let account: Account, key, edit: () => unknown;
    const save = () => (account.changed(key, true), account.save());
    beforeEach(async () => void ([account, key, edit] = await prepare()));

    it.each([
      ['before', (conflict) => (edit(), conflict().then(save))],
      ['after', (conflict) => (edit(), save().then(conflict))],
    ])('is not made twice when the conflict comes %s the save', async (_, work) => {
      await expect(withConflict(bank, work)).rejects.toThrow(STALE);
      expect(await bank.stored()).toEqual(['a 100', 'b 100']);
    });

    it('is not saved after its rollback', async () => {
      await methods.undone(() => (edit(), save()));
      await expect(save()).rejects.toThrow(STALE);
    });

    it('is committed by a first attempt', async () => {
      await methods.retried(() => (edit(), save()));
      expect((await bank.stored()).join()).toMatch(/99|x/);
    });
  });

  it('takes an amount once from a row that has no list', async () => {
    const [a, b] = [await scalars('a'), await scalars('b')];
    b.balance -= 1;
    await withConflict(bank, async (conflict) => {
      await a.update({ balance: a.balance - 10 });
      await conflict();
      await b.update({ balance: b.balance - 10 });
    });
    expect(await bank.stored()).toEqual(['a 90', 'b 89']);
  });

  it('retries with instances whose dataValues were filled in by Sequelize or by a hook', async () => {
    accounts.afterFind('adjust', (found: Account) => void (found.dataValues.balance += 100));
    const found = await accounts.findByPk('a').finally(() => accounts.removeHook('afterFind', 'adjust'));
    Object.assign(found.dataValues, { label: 'no column' });
    const created = await accounts.create({ name: 'c', balance: sequelize.literal('1 + 1') });
    const [inBulk] = await accounts.bulkCreate([{ name: 'd', balance: sequelize.literal('1 + 1') }]);
    const [upserted] = await accounts.upsert({ name: 'e', balance: sequelize.literal('1 + 1') });
    const incremented = await (await accounts.findByPk('b')).increment('balance');
    await withConflict(bank, async (conflict) => {
      await found.update({ balance: found.balance + 1 });
      for (const each of [created, inBulk, upserted]) await each.update({ balance: 5 });
      await conflict();
      await incremented.update({ balance: 5 });
    });
    expect(await bank.stored()).toEqual(['a 201', 'b 5', 'c 5', 'd 5', 'e 5']);
  });

  it('restores a value that was reached through get(), and refuses to save what bulkCreate lost', async () => {
    const account = await accounts.findByPk('a');
    let created: Account;
    await methods.undone(async () => {
      account.get().tags.push('undone');
      await account.changed('tags', true).save();
      [created] = await accounts.bulkCreate([{ name: 'c' }]);
    });
    expect(account.tags).toEqual([]);
    await expect(created.update({ balance: 1 })).rejects.toThrow('holds a change that was rolled back');
  });

  it('calls afterCommit hooks only after the real COMMIT, and only for work that was kept', async () => {
    const seen: string[] = [];
    const hook = (label: string, fails = false) =>
      sequelize.transaction(async (transaction) => {
        await accounts.create({ name: label }, { transaction });
        transaction.afterCommit(async () => void seen.push(`${label} saw ${await names()}`));
        if (fails) throw new Error('no');
      });
    await methods.undone(() => hook('c'));
    await methods.once(async () => {
      await Promise.allSettled([hook('d'), hook('e', true)]);
      await methods.undone(() => hook('f'));
      await accounts.create({ name: 'g' });
    });
    expect(seen).toEqual(['d saw abdg']);
  });

  it('makes an unmanaged transaction a savepoint, and restores what it saved', async () => {
    const account = accounts.build({ name: 'c' });
    await methods.once(async () => {
      const undone = await sequelize.transaction();
      await account.save({ transaction: undone });
      await accounts.create({ name: 'd' }, { transaction: undone });
      await undone.rollback();
      await expect(accounts.create({ name: 'e' }, { transaction: undone })).rejects.toThrow('rollback has been called');
      const kept = await sequelize.transaction();
      await account.save({ transaction: kept });
      await kept.commit();
    });
    await methods.undone(async () => {
      const transaction = await sequelize.transaction();
      await accounts.create({ name: 'f' }, { transaction });
      await transaction.commit();
    });
    expect(await names()).toBe('abc');
  });

  it('joins findOrCreate, several at once, and a query whose transaction is null', async () => {
    const write = async (name: string) => {
      await Promise.all([name, name, 'a'].map((each) => accounts.findOrCreate({ where: { name: each } })));
      await sequelize.transaction((transaction) => accounts.findOrCreate({ where: { name: `${name}2` }, transaction }));
      await accounts.create({ name: `${name}3` }, { transaction: null });
    };
    await methods.once(() => write('c'));
    await methods.undone(() => write('d'));
    expect(await names()).toBe('abcc2c3');
  });

  it('lets a query hook make a query of its own', async () => {
    sequelize.addHook('beforeQuery', 'audit', async ({ type }) => {
      if (type === 'BULKUPDATE') await accounts.create({ name: 'c' });
    });
    await methods.once(() => accounts.update({ balance: 1 }, { where: { name: 'a' } }));
    sequelize.removeHook('beforeQuery', 'audit');
    expect(await bank.stored()).toEqual(['a 1', 'b 100', 'c 0']);
  });

  it('does not write in a transaction around it that useCLS names', async () => {
    const storage = new AsyncLocalStorage<Map<string, unknown>>();
    const get = (key) => storage.getStore()?.get(key);
    const set = (key, value) => storage.getStore()?.set(key, value);
    BaseSequelize.useCLS({ get, set, run: (work) => storage.run(new Map(), work), bind: (work) => work });
    const warnings = jest.spyOn(process, 'emitWarning').mockImplementation();
    await sequelize
      .transaction(() => methods.undone(() => accounts.create({ name: 'c' })))
      .finally(() => Reflect.deleteProperty(BaseSequelize, '_cls'));
    warnings.mockRestore();
    expect(await names()).toBe('ab');
  });

  it('with inPlace: false, joins only client and queries that are given ctx.transaction', async () => {
    const other = new BaseSequelize(server.url, { logging: false });
    const transaction = sequelizeAdapter(other, { inPlace: false });
    const insert = (name: string) => `INSERT INTO accounts VALUES ('${name}', 0, '[]')`;
    class Op {
      @Transaction() async write(ctx) {
        await other.query(insert('c'));
        await other.query(insert('d'), { transaction: ctx.transaction });
        await sequelizeAdapter(other).client.query(insert('e'));
        return false;
      }
    }
    const { status } = await new OperationRunner({ transaction }).run(Op).finally(() => other.close());
    expect([status, await names()]).toEqual(['failed', 'abc']);
  });
});

it('refuses what is no Sequelize instance, and a dialect that it cannot guard', () => {
  expect(() => sequelizeAdapter(Account as never)).toThrow('takes an instance');
  expect(() => sequelizeAdapter(new BaseSequelize({ dialect: 'sqlite', dialectModule: {} }))).toThrow('not on sqlite');
});
