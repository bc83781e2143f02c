import { once } from 'node:events';
import { Controller, Inject, Injectable, Scope, UseFilters } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import * as gql from '@nestjs/graphql';
import { ClientProxyFactory, MessagePattern, RpcException, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { Test } from '@nestjs/testing';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { graphql } from 'graphql';
import { OperationRunner, Result, Step } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { firstValueFrom } from 'rxjs';
import { WebSocket } from 'ws';
import { closeAfterTest, serve } from '../../test/app';

@Injectable()
class Halve {
  constructor(@Inject(REQUEST) private request) {}

  @Step() output(ctx) {
    if (ctx.params.n === 0) throw new Error('ledger is down');
    if (ctx.params.n < 0) throw new RpcException('is negative');
    if (ctx.params.n % 2) ctx.fail('n', 'is odd');
    return { half: ctx.params.n / 2, via: this.request.pattern ?? this.request.user };
  }
}

const imports = [OperationsModule.forRoot({ logger() {} })];
const rethrowing = [OperationsModule.forRoot({ logger() {}, thrown: 'rethrow' })];

describe('a microservice', () => {
  @Controller()
  class Messages {
    constructor(private runner: OperationRunner) {}
    @MessagePattern('halve') halve(data) {
      return this.runner.run(Halve, data);
    }
  }
  const metadata = { imports, controllers: [Messages], providers: [Halve] };
  const tcp = { transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } };

  const starters = {
    async alone(overrides = {}) {
      const service = (await Test.createTestingModule({ ...metadata, ...overrides }).compile()).createNestMicroservice(
        tcp,
      );
      await closeAfterTest(service).listen();
      return service;
    },
    async 'beside an HTTP server'() {
      const { app } = await serve(metadata, {
        prepare: (app) => app.connectMicroservice(tcp) && app.startAllMicroservices(),
      });
      return app.getMicroservices()[0];
    },
  };

  it.each(Object.keys(starters))('%s answers with the output, or rejects with the problem', async (name) => {
    const { port } = (await starters[name]()).unwrap().address();
    const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
    const send = (n) => firstValueFrom(client.send('halve', { n })).catch((error) => ({ error }));
    const [even, odd, zero] = await Promise.all([send(4), send(3), send(0)]);
    client.close();

    expect(even).toEqual({ half: 2, via: 'halve' });
    expect(odd.error).toMatchObject({ status: 422, message: 'n: is odd', errors: { n: ['is odd'] } });
    expect(zero.error).toMatchObject({ status: 500, runId: expect.any(String) });
    expect(JSON.stringify(zero)).not.toContain('ledger');
  });

  it("rejects with a step's own RpcException with `thrown: 'rethrow'`", async () => {
    const { port } = (await starters.alone({ imports: rethrowing })).unwrap().address();
    const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
    const answer = firstValueFrom(client.send('halve', { n: -2 })).finally(() => client.close());
    await expect(answer).rejects.toEqual({ status: 'error', message: 'is negative' });
  });
});

it('answers on a WebSocket with the output, or throws a WsException, or rethrows', async () => {
  const caught = [];
  @WebSocketGateway()
  class Gateway {
    constructor(private runner: OperationRunner) {}
    @SubscribeMessage('halve')
    @UseFilters({ catch: (exception) => caught.push(exception) })
    halve(_client, data) {
      return this.runner.run(Halve, data);
    }
  }
  const { url } = await serve(
    { imports: rethrowing, providers: [Gateway, Halve] },
    { prepare: (app) => app.useWebSocketAdapter(new WsAdapter(app)) },
  );
  const socket = new WebSocket(url.replace('http', 'ws'));
  await once(socket, 'open');
  for (const n of [3, 0, 4]) socket.send(JSON.stringify({ event: 'halve', data: { n } }));
  const [answer] = await once(socket, 'message');
  socket.close();

  expect(JSON.parse(answer)).toEqual({ half: 2, via: 'halve' });
  expect(caught.map((exception) => exception.getError?.() ?? exception.message)).toMatchObject([
    { status: 422, errors: { n: ['is odd'] } },
    'ledger is down',
  ]);
});

describe.each([
  { scope: Scope.DEFAULT, fieldResolverEnhancers: [] },
  { scope: Scope.REQUEST, fieldResolverEnhancers: [] },
  { scope: Scope.DEFAULT, fieldResolverEnhancers: ['interceptors'] },
])('GraphQL, in scope $scope with the enhancers $fieldResolverEnhancers', ({ scope, fieldResolverEnhancers }) => {
  class Double {
    @Step() output({ params, fail }) {
      if (params.n === 0) throw new Error('ledger is down');
      return params.n < 0 ? fail('n', 'is negative') : params.n * 2;
    }
  }

  @gql.Resolver('Number')
  @Injectable({ scope })
  class Numbers {
    constructor(private runner: OperationRunner) {}
    @gql.Query() halve(@gql.Args('n') n) {
      return this.runner.run(Halve, { n });
    }
    @gql.ResolveField() double(@gql.Parent() { half }) {
      return this.runner.run(Double, { n: half - 2 });
    }
    // With no parameter decorator, Nest calls it by a shorter way.
    @gql.ResolveField() nothing() {
      return Result.ok();
    }
  }

  class NoServer extends gql.AbstractGraphQLDriver {
    async start() {}
    async stop() {}
  }

  async function client(imports) {
    const typeDefs =
      'type Number { half: Int, via: String, double: Int, nothing: Int } type Query { halve(n: Int): Number }';
    const schemaFirst = gql.GraphQLModule.forRoot({ driver: NoServer, typeDefs, fieldResolverEnhancers });
    const { app } = await serve({ imports: [schemaFirst, ...imports], providers: [Numbers, Halve, Double] });
    const { schema } = app.get(gql.GraphQLSchemaHost);
    return (n) =>
      graphql({ schema, source: `{ halve(n: ${n}) { half via double nothing } }`, contextValue: { user: 'ada' } });
  }

  it('answers queries and fields with the output, or with the problem in an error', async () => {
    const ask = await client(imports);
    const problem = (message) => ({ code: 'UNPROCESSABLE_ENTITY', problem: { errors: { n: [message] } } });
    expect(await ask(10)).toEqual({ data: { halve: { half: 5, via: 'ada', double: 6, nothing: null } } });
    expect((await ask(3)).errors).toMatchObject([{ path: ['halve'], extensions: problem('is odd') }]);
    expect((await ask(2)).errors).toMatchObject([{ path: ['halve', 'double'], extensions: problem('is negative') }]);
    expect((await ask(4)).errors).toMatchObject([{ message: 'The operation failed unexpectedly.' }]);
  });

  it("throws what a step threw with `thrown: 'rethrow'`", async () => {
    const ask = await client(rethrowing);
    expect((await ask(0)).errors).toMatchObject([{ path: ['halve'], message: 'ledger is down' }]);
    expect((await ask(4)).errors).toMatchObject([{ path: ['halve', 'double'], message: 'ledger is down' }]);
  });
});
