import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { getConnectionToken, InjectModel, MongooseModule } from '@nestjs/mongoose';
import { type Connection, createConnection, type Model, Schema } from 'mongoose';
import { OperationRunner, Rollback, Step, Transaction } from 'opera-steps';
import { mongooseAdapter } from 'opera-steps/database';
import { adapterContract } from '../../../../testing/src/adapter-contract';
import { gate } from '../../../../testing/src/adapter-contract/trial';
import { eachServer } from '../../../../tooling/test-setup/each-server';
import {
  type Bank,
  describeRememberedWrites,
  Methods,
  startApp,
  withConflict,
} from '../../../test/describe-remembered-writes';
import { DRIVER_OPTIONS, mongodbDatabase } from '../../../test/mongodb-server';

const schema = new Schema(
  {
    name: { type: String, unique: true },
    balance: { type: Number, default: 0 },
    tags: [String],
    cards: [new Schema({ limit: Number })],
    notes: { type: Map, of: String },
    extra: Object,
    due: Date,
  },
  { writeConcern: { w: 'majority' } },
);
schema.virtual('peers', { ref: 'Account', localField: 'balance', foreignField: 'balance' });

@Injectable()
class Store {
  constructor(@InjectModel('Account') readonly accounts: Model<never>) {}
}

eachServer(describe, ['mongodb'])('in a Nest app on %s', () => {
  let app, server, methods: Methods, connection: Connection, accounts;
  const bank = {
    load: (name) => accounts.findOne({ name }).exec(),
    build: (name) => new accounts({ name }),
    save: (account) => account.save(),
    remove: (account) => account.deleteOne(),
    tag: (account, tag) => account.tags.push(tag),
    update: (name, balance) => accounts.updateOne({ name }, { balance }).exec(),
    async conflict() {
      await accounts.findOne();
      const bump = [{}, { $inc: { count: 1 } }, { upsert: true }] as const;
      await server.db.collection('contended').updateOne(...bump);
      await connection.collection('contended').updateOne(...bump);
    },
    stored: async () =>
      (await server.db.collection('accounts').find().sort('name').toArray()).map(({ name, balance, tags = [] }) =>
        [name, balance, ...tags].join(' '),
      ),
  } as Record<string, unknown> as never as Bank;
  const names = async () => (await bank.stored()).map((row) => row.split(' ')[0]).join('');
  const runner = (commitLog?) =>
    new OperationRunner({ transaction: mongooseAdapter(connection), commitLog, reporter: { error() {} } });
  const failCommit = (times: number, data: object) =>
    server.db.admin().command({
      configureFailPoint: 'failCommand',
      mode: { times },
      data: { failCommands: ['commitTransaction'], appName: server.db.databaseName, ...data },
    });

  beforeAll(async () => {
    server = await mongodbDatabase();
    const root = MongooseModule.forRoot(`${server.url}&w=majority&readPreference=secondaryPreferred`, {
      ...DRIVER_OPTIONS,
      appName: server.db.databaseName,
    });
    const feature = MongooseModule.forFeature([{ name: 'Account', schema }]);
    app = await startApp([root, feature], getConnectionToken(), mongooseAdapter, [Store]);
    [connection, accounts, methods] = [app.get(getConnectionToken()), app.get(Store).accounts, app.get(Methods)];
    bank.methods = methods;
    await Promise.all([accounts.createIndexes(), server.db.collection('contended').insertOne({})]);
  }, 30_000);
  beforeEach(async () => {
    await accounts.deleteMany();
    await accounts.insertMany(['a', 'b'].map((name) => ({ name, balance: 100 })));
  });
  afterAll(() => app.close().finally(server.close));

  describeRememberedWrites(bank, { hasSavepoints: false });

  it('restores a populated virtual, even if the conflict comes before the document changes', async () => {
    const account = await accounts.findOne({ name: 'a' }).populate('peers');
    await withConflict(bank, async (conflict) => {
      account.peers.push(await accounts.create({ name: 'c', balance: 100 }));
      await conflict();
      await account.set('tags', account.peers.map(({ name }) => name).sort()).save();
    });
    expect(await bank.stored()).toEqual(['a 100 a b c', 'b 100', 'c 100']);
  });

  // The contract speaks SQL. These of its checks only insert and list names, and need no savepoint.
  const portable =
    /^(commits (every|on an)|keeps nothing (when|, and)|refuses (a query|what)|stays|skips|rolls back|keeps (a|an|what|the library's)\b)/;
  for (const check of adapterContract('postgres', ['nesting', 'leftRunning', 'ownTransactions'])) {
    if (!portable.test(check.name)) continue;
    it(check.name, async () => {
      const warnings = jest.spyOn(process, 'emitWarning').mockImplementation();
      await accounts.deleteMany();
      const execute = async (sql: string, session?) => {
        const name = /^INSERT .* VALUES \('(.*)'\)$/.exec(sql)?.[1];
        if (name) await new accounts({ name }).save(session && { session });
        else expect(sql).toMatch(/^(CREATE|DROP) TABLE/);
      };
      const select = () => server.db.collection('accounts').find().toArray();
      const nest = (work) => connection.transaction((session) => work((sql) => execute(sql, session)));
      await check
        .run({ adapter: mongooseAdapter(connection), execute, select, nest })
        .finally(() => warnings.mockRestore());
    });
  }

  it("joins every way to write and to read, from the transaction's first moment", async () => {
    const write = async (name: string) => {
      await Promise.all([
        accounts.create({ name }),
        accounts.insertMany([{ name: `${name}1` }]),
        accounts.collection.insertOne({ name: `${name}2` }),
        connection.db.collection('accounts').bulkWrite([{ insertOne: { document: { name: `${name}3` } } }]),
        accounts.bulkSave([bank.build(`${name}4`)]),
        connection.bulkWrite([{ model: 'Account', name: 'insertOne', document: { name: `${name}5` } }]),
        accounts.findOneAndUpdate({ name: `${name}6` }, { balance: 1 }, { upsert: true }),
      ]);
      const own = { name: new RegExp(`^${name}`) };
      const streamed = await accounts.find(own).cursor({ batchSize: 2 }).toArray();
      const lists = [streamed, await accounts.aggregate([{ $match: own }]), await accounts.distinct('name', own)];
      expect([...lists.map(({ length }) => length), await accounts.countDocuments(own)]).toEqual([7, 7, 7, 7]);
    };
    await methods.once(() => write('c'));
    await methods.undone(() => write('d'));
    expect(await names()).toBe('abcc1c2c3c4c5c6');
    await expect(methods.once(() => accounts.collection.initializeOrderedBulkOp())).rejects.toThrow('Use bulkWrite');
  });

  it('restores subdocuments, maps and the version', async () => {
    const account = await accounts.create({ name: 'c', cards: [{ limit: 1 }, { limit: 2 }], notes: { old: 'x' } });
    const [card, dropped] = account.cards;
    const change = async () => {
      card.limit *= 10;
      account.notes.set('new', 'y');
      await account.save();
      account.cards.pull(dropped);
      await accounts.bulkSave([account]);
    };
    const before = account.toJSON();
    await methods.undone(change);
    expect([account.toJSON(), account.isModified()]).toEqual([before, false]);
    await methods.once(change);
    expect(await accounts.findOne({ name: 'c' }).lean()).toMatchObject({
      cards: [{ limit: 10 }],
      notes: { old: 'x', new: 'y' },
    });
  });

  it.each([
    ['notes', (notes) => notes.set('new', 'y')],
    ['extra', (extra) => extra.inner.count++],
    ['due', (due) => due.setTime(1)],
    ['tags', (tags) => (tags.length = 0)],
    ['tags', (tags) => tags.sort()],
  ])('restores an edit inside %s, or refuses it if the value was read before the transaction', async (path, edit) => {
    await accounts.create({ name: 'c', notes: { old: 'x' }, extra: { inner: { count: 0 } }, due: 0, tags: ['z', 'y'] });
    const account = await accounts.findOne({ name: 'c' });
    const change = (value) => (edit(value), account.markModified(path), account.save());
    const before = JSON.stringify(account);
    await methods.undone(() => change(account[path]));
    expect(JSON.stringify(account)).toBe(before);
    await account.save();

    const earlier = account[path];
    await methods.undone(() => change(earlier));
    await expect(account.save()).rejects.toThrow('holds a change that was rolled back');
  });

  it('restores an array that is waiting to be replaced as a whole', async () => {
    const account = await accounts.create({ name: 'c', tags: ['x', 'y'] });
    account.tags.pop();
    await withConflict(bank, (conflict) => (account.tags.unshift('w'), account.save().then(conflict)));
    expect(await bank.stored()).toContain('c 0 w x');
  });

  it('refuses to repeat an edit through an earlier reference, if the first attempt never touched the document', async () => {
    const account = await accounts.create({ name: 'c', extra: { count: 0 } });
    const { extra } = account;
    const work = async (conflict) => (extra.count++, await conflict(), account.markModified('extra'), account.save());
    await expect(withConflict(bank, work)).rejects.toThrow('holds a change that was rolled back');
    expect((await accounts.findOne({ name: 'c' })).extra).toEqual({ count: 0 });
  });

  it('repeats, once, edits that the document reports or that follow a read in the same attempt', async () => {
    const account = await accounts.create({ name: 'c', cards: [{ limit: 1 }], extra: { count: 0 } });
    const [{ tags, extra }, [card]] = [account, account.cards];
    const other = await bank.load('a');
    other.tags.push('early');
    await withConflict(bank, async (conflict) => {
      tags.push('x');
      card.limit++;
      extra.count++;
      account.markModified('extra');
      await conflict();
      other.tags[0] += '!';
      await accounts.bulkSave([account, other]);
    });
    expect(await accounts.findOne({ name: 'c' }).lean()).toMatchObject({ cards: [{ limit: 2 }], extra: { count: 1 } });
    expect(await bank.stored()).toEqual(['a 100 early!', 'b 100', 'c 0 x']);
  });

  it('fails once, and is not repeated, after a duplicate key that was caught', async () => {
    const work = jest.fn(async () => {
      for (const name of ['c', 'a', 'd']) await accounts.create({ name }).catch(() => undefined);
    });
    await expect(methods.retried(work)).rejects.toThrow(/its error was caught.*E11000/);
    await expect(methods.retried(() => accounts.create({ name: 'a' }))).rejects.toMatchObject({ code: 11000 });
    expect([work.mock.calls.length, await names()]).toEqual([1, 'ab']);
  });

  it('loses no update among transactions that conflict', async () => {
    class Deposit {
      @Transaction({ retry: { attempts: 50 } }) async add() {
        const account = await bank.load('a');
        account.balance += 1;
        await bank.save(account);
      }
    }
    const results = await Promise.all(Array.from({ length: 8 }, () => runner().run(Deposit)));
    expect([results.flatMap(({ failures }) => failures), await bank.stored()]).toEqual([[], ['a 108', 'b 100']]);
  });

  it('fails the whole when an inner transaction fails after a write, but not before one', async () => {
    const around = (name: string, inner: () => unknown) =>
      methods.once(async () => [await accounts.create({ name }), await inner()]);
    const manual = async () => {
      const session = await connection.startSession();
      session.startTransaction();
      await accounts.create([{ name: 'x' }], { session });
      await session.endSession();
    };
    await around('c', () => methods.undone(() => bank.load('a')));
    await expect(around('d', () => methods.undone(() => accounts.create({ name: 'x' })))).rejects.toThrow(
      'no savepoints',
    );
    await expect(around('e', manual)).rejects.toThrow('no savepoints');
    expect(await names()).toBe('abc');
  });

  it('refuses ctx.transaction a commit of its own, and any use afterwards', async () => {
    let session;
    class Op {
      @Transaction() async write(ctx) {
        await accounts.create([{ name: 'c' }], { session: (session = ctx.transaction) });
        await session.commitTransaction();
      }
    }
    expect((await runner().run(Op)).failures[0].message).toMatch('commits and rolls back by itself');
    await expect(accounts.collection.insertOne({ name: 'd' }, { session })).rejects.toThrow('transaction has ended');
    expect(await names()).toBe('ab');
  });

  it.each([
    ['sends a commit again whose answer was lost', 2, { closeConnection: true }, ['ok', undefined, 1, 'abc']],
    ['repeats the work after a commit that met a conflict', 1, { errorCode: 112 }, ['ok', undefined, 2, 'abc']],
    [
      'reports an unknown outcome if no answer is clear',
      3,
      { writeConcernError: { code: 64, errmsg: 'timed out' } },
      ['crashed', 'commit_unknown', 1, 'abc'],
    ],
  ])('%s', async (_, times, fault, expected) => {
    let attempts = 0;
    const refund = jest.fn();
    class Op {
      @Step() charge() {}
      @Rollback('charge') refund() {
        refund();
      }
      @Transaction({ retry: { attempts: 2 } }) write() {
        return (attempts++, accounts.create({ name: 'c' }));
      }
    }
    await failCommit(times, fault);
    const { status, failures } = await runner().run(Op);
    expect([status, failures[0]?.code, attempts, await names()]).toEqual(expected);
    expect(refund).not.toHaveBeenCalled();
  });

  it("refuses the commit log, 'serializable' and an unknown option", async () => {
    const messageOf = async (options: object, commitLog?) => {
      class Op {
        @Transaction(options) write() {
          return accounts.create({ name: 'c' });
        }
      }
      return (await runner(commitLog).run(Op)).failures[0]?.message;
    };
    expect(await messageOf({}, { migrate: true })).toMatch('The commit log needs a SQL database');
    expect(await messageOf({ isolation: 'serializable' })).toMatch("no 'serializable' isolation");
    expect(await messageOf({ options: { readOnly: true } })).toMatch("no transaction option 'readOnly'");
    expect(await names()).toBe('ab');
    expect(await messageOf({ isolation: 'repeatable read', options: { writeConcern: { w: 'majority' } } })).toBe(
      undefined,
    );
  });

  it('with inPlace: false, joins only client and queries that are given ctx.transaction', async () => {
    const other = createConnection(server.url, DRIVER_OPTIONS);
    const transaction = mongooseAdapter(other, { inPlace: false });
    class Op {
      @Transaction() async write(ctx) {
        await other.collection('accounts').insertOne({ name: 'c' });
        await other.collection('accounts').insertOne({ name: 'd' }, { session: ctx.transaction });
        await transaction.client.collection('accounts').insertOne({ name: 'e' });
        return false;
      }
    }
    const { status } = await new OperationRunner({ transaction }).run(Op).finally(() => other.close());
    expect([status, await names()]).toEqual(['failed', 'abc']);
  });
});

(process.env.MONGOD ? it : it.skip)(
  'says how to start a replica set on a server that is none',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'mongod-'));
    const socket = join(folder, 'mongod.sock');
    const mongod = spawn(process.env.MONGOD, ['--dbpath', folder, '--bind_ip', socket, '--nounixsocket']);
    const ready = gate();
    mongod.stdout.on('data', (text) => String(text).includes('Waiting for connections') && ready.open());
    const exited = once(mongod, 'exit');
    try {
      await Promise.race([ready.opened, exited]);
      const connection = createConnection(`mongodb://${encodeURIComponent(socket)}/test`, DRIVER_OPTIONS);
      const runner = new OperationRunner({ transaction: mongooseAdapter(connection), reporter: { error() {} } });
      const running = runner.attach(new Methods()).once(() => undefined);
      await expect(running.finally(() => connection.close())).rejects.toThrow('`mongod --replSet rs0`');
    } finally {
      mongod.kill('SIGKILL');
      await exited;
      rmSync(folder, { recursive: true });
    }
  },
  30_000,
);
