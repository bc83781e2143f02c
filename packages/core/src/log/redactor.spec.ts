import { DrizzleQueryError } from 'drizzle-orm/errors';
import fc from 'fast-check';
import { DataSource } from 'typeorm';
import { entryFor, throwing } from '../../test/logged';

const ALL = { params: true, state: true, output: true };

it('redacts secret keys at any depth and in any spelling, and those that the user adds', async () => {
  const params = {
    user: { newPassword: 'a1b2', shipping: 'fast', card_pin: 1234 },
    headers: new Map([['X-API-Key', 'c3d4']]),
    accounts: [{ IBAN: 'e5f6', taxId: 'g7h8' }],
  };
  const { operaSteps } = await entryFor(() => {}, params, { params: true, redact: ['iban', /^tax/g] });
  expect(operaSteps.params).toEqual({
    user: { newPassword: '[redacted]', shipping: 'fast', card_pin: '[redacted]' },
    headers: { 'X-API-Key': '[redacted]' },
    accounts: [{ IBAN: '[redacted]', taxId: '[redacted]' }],
  });
});

it.each(['hunter2', 'p"a$&s\\s w\'d', 'x9'])('removes the password %s wherever it is quoted', async (password) => {
  const quoted = `${password}, ${JSON.stringify(password)}, ${encodeURIComponent(password)}`;
  const { message, operaSteps } = await entryFor(
    (ctx) => {
      ctx.addInformation({ note: quoted });
      throw new Error(quoted, { cause: quoted });
    },
    { login: { password } },
  );
  const clean = '[redacted], "[redacted]", [redacted]';
  expect(message).toContain(clean);
  expect(operaSteps).toMatchObject({
    information: { note: clean },
    exceptions: [{ message: clean, stack: expect.stringMatching(/^at /), cause: { message: clean } }],
    trace: { children: [{ message: clean }] },
  });
});

it('keeps an error about a password readable', async () => {
  const { message } = await entryFor((ctx) => ctx.fail('password', 'is too short'), { password: 'abcd' });
  expect(message).toMatch(/password: is too short$/);
});

it("redacts a card's number, a mail server's pass, and a value whose name is secret", async () => {
  const params = {
    card: { number: '4242 4242 4242 4242' },
    house: { number: '12' },
    smtp: { user: 'ada', pass: 'a1b2', passenger: 'Bo' },
    form: [
      { name: 'password', value: 'c3d4' },
      { name: 'city', value: 'Oslo' },
    ],
  };
  const thrown = new Error('refused 4242 4242 4242 4242 and c3d4 in {"pin":7391,"tries":2}');
  const { message, operaSteps } = await entryFor(throwing(thrown), params, { params: true });
  expect(message).toContain('refused [redacted] and [redacted] in {"pin":[redacted],"tries":2}');
  expect(operaSteps.params).toEqual({
    card: { number: '[redacted]' },
    house: { number: '12' },
    smtp: { user: 'ada', pass: '[redacted]', passenger: 'Bo' },
    form: [
      { name: 'password', value: '[redacted]' },
      { name: 'city', value: 'Oslo' },
    ],
  });
});

it.each(['Key (sku)=(tea) already exists.', "Duplicate entry 'tea' for key 'products.sku'", 'cookie: has expired'])(
  'leaves %j as it is',
  async (text) => expect((await entryFor(throwing(new Error(text)))).message).toContain(text),
);

describe('a secret that was never in the params', () => {
  const expectHidden = async (thrown: unknown, kept: string) => {
    const line = JSON.stringify(await entryFor(throwing(thrown)));
    expect(line).not.toContain('hunter2');
    expect(line).toContain(kept);
  };

  it("stays out when it is among a TypeORM query's parameters", async () => {
    const database = await new DataSource({ type: 'sqljs' }).initialize();
    const error = await database.query('insert into users values (?)', ['hunter2']).catch((thrown) => thrown);
    await database.destroy();
    expect(error.parameters).toEqual(['hunter2']);
    await expectHidden(error, 'no such table: users');
  });

  it("stays out of Drizzle's message, and of an error that wraps it", async () => {
    const row = Object.assign(new Error('null value'), { code: '23502', detail: 'Failing row contains (hunter2).' });
    const error = new DrizzleQueryError('insert into "users" values ($1, $2)', ['a\n    at b', 'hunter2'], row);
    await expectHidden(error, '23502');
    await expectHidden(new Error(`cannot save: ${error.message}`, { cause: error }), 'values ($1, $2)');
  });

  it.each([
    [new Error("insert into `users` (`hash`) values ('hunter2') - UNIQUE failed"), 'UNIQUE failed'],
    [new Error('Invalid `prisma.user.create()`\n{ data: { password: "hunter2", age: -1 } }'), 'age: -1'],
    [new Error('cannot reach postgres://app:hunter2@db/shop'), '@db/shop'],
    [new Error('GET /login?access_token=hunter2&page=2'), 'page=2'],
    [new Error('refused Bearer hunter2hunter2'), 'refused Bearer'],
    [new Error('sent Authorization: Basic hunter2\nHost: shop'), 'Host: shop'],
    [new Error('sent Cookie: theme=dark; sid=hunter2\nHost: shop'), 'Host: shop'],
    [new Error(JSON.stringify({ body: JSON.stringify({ password: 'a"hunter2', user: 'ada' }) })), 'ada'],
    [new Error('Key (user_id, api_token)=(7, hunter2) already exists.'), 'already exists'],
    [new Error("Duplicate entry 'hunter2' for key 'users.reset_token'"), 'users.reset_token'],
    [Object.assign(new Error('401'), { config: { data: 'hunter2' }, status: 401 }), '"status":401'],
    [{ reason: 'locked', password: 'hunter2' }, 'locked'],
    [{ query: 'select 1', parameters: ['hunter2'] }, 'select 1'],
  ])('stays out of %s', expectHidden);
});

it('logs cycles, BigInts and getters that throw, in information and in a thrown value', async () => {
  const odd = { big: 10n, when: new Date(0), set: new Set([1]), bytes: Buffer.alloc(3), self: {} };
  odd.self = odd;
  Object.defineProperty(odd, 'trap', { enumerable: true, get: throwing(new Error('no')) });
  const { operaSteps } = await entryFor((ctx) => {
    ctx.addInformation({ odd });
    throw odd;
  });
  const logged = { big: '10', when: '1970-01-01T00:00:00.000Z', set: [1], bytes: '[3 bytes]', self: '[circular]' };
  expect(operaSteps).toMatchObject({ information: { odd: logged }, exceptions: [{ details: logged }] });
});

it('logs a value that cannot even be looked at', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const { operaSteps } = await entryFor((ctx) => ctx.addInformation({ proxy }));
  expect(operaSteps.information).toEqual({ proxy: '[unreadable]' });
});

it('makes plain JSON of anything', async () => {
  const values = fc.anything({ withBigInt: true, withMap: true, withSet: true, withDate: true, withTypedArray: true });
  const property = fc.asyncProperty(values, async (value) => {
    const entry = await entryFor(throwing(value), { value }, ALL);
    expect(JSON.stringify(JSON.parse(JSON.stringify(entry)))).toBe(JSON.stringify(entry));
  });
  await fc.assert(property, { seed: 27, numRuns: 200 });
});
