import { Controller, Get, Param } from '@nestjs/common';
import { OperationRunner, Step } from 'opera-steps';
import { start } from '../test/versions';
import { Mailer } from './members/mailer';
import { MembersService } from './members/members.service';

const NO_MEMBER = '{"message":"There is no such member.","error":"Not Found","statusCode":404}';

// prettier-ignore
const CONVERSATION = [
  ['POST /members', { email: 'ada@example.com', cents: 9 }, 201, '{"id":1,"email":"ada@example.com","cents":1000}'],
  ['POST /members', { email: 'bob@example.com' }, 201, '{"id":2,"email":"bob@example.com","cents":1000}'],
  ['POST /members', { email: 'ada' }, 400, '{"message":["email must be an email"],"error":"Bad Request","statusCode":400}'],
  ['POST /members', { email: 'ada@example.com' }, 422, '{"errors":{"email":"alreadyUsed"}}'],
  ['POST /members/1/gifts', { to: 2, amount: 3 }, 201, '{"id":1,"email":"ada@example.com","cents":700}'],
  ['POST /members/1/gifts', { to: 2, amount: 8 }, 409, '{"message":"The balance is too low.","error":"Conflict","statusCode":409}'],
  ['GET /members/2', undefined, 200, '{"id":2,"email":"bob@example.com","cents":1300}'],
  ['GET /members/9', undefined, 404, NO_MEMBER],
  ['POST /members/1/gifts', { to: 9, amount: 1 }, 404, NO_MEMBER],
  ['DELETE /members/2', undefined, 200, '{"removed":true}'],
  ['DELETE /members/2', undefined, 200, '{"removed":false}'],
  ['POST /members', { email: 'cy@busy.example' }, 503, '{"message":"Try again later.","error":"Service Unavailable","statusCode":503}'],
  ['POST /members', { email: 'di@broken.example' }, 500, '{"statusCode":500,"message":"Internal server error"}'],
  ['GET /api-json', undefined, 200, expect.stringContaining('In whole euros')],
] as const;

async function converse(version) {
  const { app, send, sentryEvents, column } = await start(version);
  const responses = [];
  for (const [request, body] of CONVERSATION) responses.push(await send(request, body));
  const audit = await column('audit_entry', 'text');
  await app.close();
  return { responses, sentry: await sentryEvents(), audit: audit.slice(0, 2) };
}

it('gives the same responses to the byte, and tells Sentry the same, before and after it is annotated', async () => {
  const before = await converse('before');
  expect(before).toMatchObject({
    responses: CONVERSATION.map(([, , status, text]) => ({ status, text })),
    sentry: ['The mail provider hung up.'],
    audit: ['ada@example.com registered', 'bob@example.com registered'],
  });
  expect(await converse('after')).toEqual(before);
});

describe('what it gains', () => {
  it.each([
    ['before', [900]],
    ['after', [1000]],
  ] as const)('a gift to nobody, %s, leaves the balance %j', async (version, balances) => {
    const { send, column } = await start(version);
    await send('POST /members', { email: 'ada@example.com' });
    await send('POST /members/1/gifts', { to: 9, amount: 1 });
    expect(await column('member', 'cents')).toEqual(balances);
  });

  it.each([
    ['before', 1],
    ['after', 0],
  ] as const)('a registration that crashes, %s, leaves %i member and audit entry', async (version, rows) => {
    const { send, column } = await start(version);
    await send('POST /members', { email: 'di@broken.example' });
    expect(await column('member', 'id')).toHaveLength(rows);
    expect(await column('audit_entry', 'id')).toHaveLength(rows);
  });

  it('checks the input of a caller that no pipe guards', async () => {
    const { app, column } = await start('after');
    await expect(app.get(MembersService).register({ email: 'ada' })).rejects.toThrow('email must be an email');
    expect(await column('member', 'id')).toEqual([]);
  });

  it('logs one trace for a request, with the inner call that failed', async () => {
    const { send, logs } = await start('after');
    await send('POST /members', { email: 'ada@example.com' });
    logs.length = 0;
    await send('POST /members/1/gifts', { to: 9, amount: 1 });
    const traces = logs.map((line) => JSON.parse(line.slice(line.indexOf('{"operaSteps"'))).operaSteps.trace);
    const credit = (outcome) => ({ name: 'MembersService.credit', outcome });
    const transaction = { outcome: 'rolledBack', children: [{ children: [credit('ok'), credit('crashed')] }] };
    expect(traces).toMatchObject([{ name: 'MembersService.give', children: [{ kind: 'validate' }, transaction] }]);
  });
});

it('keeps its filters and Sentry for an operation class whose Result a route returns', async () => {
  class Remind {
    constructor(
      private members: MembersService,
      private mailer: Mailer,
    ) {}
    @Step() async output({ params }) {
      await this.mailer.verify(params.email);
      return this.members.findOne(9);
    }
  }
  @Controller()
  class Reminders {
    constructor(
      private runner: OperationRunner,
      private members: MembersService,
      private mailer: Mailer,
    ) {}
    @Get('remind/:email') remind(@Param() params) {
      return this.runner.run(new Remind(this.members, this.mailer), params);
    }
  }
  const { send, sentryEvents } = await start('after', [Reminders]);
  expect(await send('GET /remind/ada@example.com')).toMatchObject({ status: 404, text: NO_MEMBER });
  expect(await send('GET /remind/cy@busy.example')).toMatchObject({ status: 503 });
  expect(await send('GET /remind/di@broken.example')).toMatchObject({ status: 500 });
  expect(await sentryEvents()).toEqual(['The mail provider hung up.']);
});
