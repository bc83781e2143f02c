import { sequelizeAdapter } from 'opera-steps/database';
import { DataTypes, Sequelize } from 'sequelize';
import { gate } from '../../../../testing/src/adapter-contract/trial';
import { type Bank, Methods, startApp, withConflict } from '../../../test/describe-remembered-writes';
import { postgresServer } from '../../../test/servers';

describe('included rows', () => {
  let app, server, sequelize: Sequelize, methods: Methods, bank: Bank, Order, Line, order;
  const addLine = () => Line.create({ orderId: 1, price: 10 });
  const saveTotal = () => order.update({ total: order.lines.reduce((sum, { price }) => sum + price, 0) });
  const storedTotal = async () => (await Order.findByPk(1)).total;

  beforeAll(async () => {
    server = await postgresServer();
    sequelize = new Sequelize(server.url, { logging: false });
    Order = sequelize.define('order', { total: DataTypes.INTEGER });
    Line = sequelize.define('line', { price: DataTypes.INTEGER });
    Order.hasMany(Line);
    const database = { module: class {}, global: true, exports: [Sequelize] };
    app = await startApp(
      [{ ...database, providers: [{ provide: Sequelize, useValue: sequelize }] }],
      Sequelize,
      sequelizeAdapter,
    );
    methods = app.get(Methods);
    const conflict = () => sequelize.query("DO $$ BEGIN RAISE EXCEPTION 'conflict' USING ERRCODE = '40001'; END $$");
    bank = { methods, conflict } as unknown as Bank;
  });
  beforeEach(async () => {
    await sequelize.sync({ force: true });
    await Order.create({ total: 1, lines: [{ price: 1 }] }, { include: Line });
    order = await Order.findByPk(1, { include: Line });
  });
  afterAll(() => Promise.all([app.close(), sequelize.close()]).finally(server.close));

  describe.each<[string, () => Promise<unknown>]>([
    ['push', async () => order.lines.push(await addLine())],
    ['get', async () => order.get('lines').push(await addLine())],
    ['assignment', async () => (order.lines = [...order.lines, await addLine()])],
    ['reload', () => addLine().then(() => order.reload())],
  ])('a line that is added by %s', (_, add) => {
    it.each([
      ['before', (conflict) => add().then(conflict).then(saveTotal)],
      ['after', (conflict) => add().then(saveTotal).then(conflict)],
    ])('counts once when the conflict comes %s the save', async (_, work) => {
      await withConflict(bank, work);
      expect(await storedTotal()).toBe(11);
    });

    it('is gone after a savepoint has rolled back', async () => {
      await methods.once(async () => {
        await add();
        await methods.undone(() => add().then(saveTotal));
        await saveTotal();
      });
      expect([await storedTotal(), order.toJSON().total, { ...order }.lines.length]).toEqual([11, 11, 2]);
    });
  });

  /** Rolls `work` back, after another transaction has read the lines too. */
  async function undoneBesideReader(work: () => unknown) {
    const [hasWorked, hasRead] = [gate(), gate()];
    await Promise.all([
      methods.undone(async () => (await work(), hasWorked.open(), hasRead.opened)),
      hasWorked.opened.then(() => methods.once(() => order.lines.length)).then(hasRead.open),
    ]);
  }

  it('saves an order whose lines two transactions have only read', async () => {
    await undoneBesideReader(() => order.lines.length);
    await order.update({ total: 5 });
    expect(await storedTotal()).toBe(5);
  });

  it('refuses to save an order whose lines could not be restored, until it is reloaded', async () => {
    await undoneBesideReader(async () => order.lines.push(await addLine()));
    await expect(saveTotal()).rejects.toThrow('This order holds a change that was rolled back');
    await order.reload().then(saveTotal);
    expect(await storedTotal()).toBe(1);
  });
});
