import { once } from 'node:events';
import { Controller, Inject, Injectable, SetMetadata, UseFilters } from '@nestjs/common';
import { ExternalContextCreator, REQUEST } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { Test } from '@nestjs/testing';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { OperationRunner, Step } from 'opera-steps';
import { OperationsModule, ProblemException } from 'opera-steps/nestjs';
import { firstValueFrom } from 'rxjs';
import { WebSocket } from 'ws';
import { boot, closeAfterTest, serve } from '../../test/app';

@Injectable()
class Halve {
  constructor(@Inject(REQUEST) private request) {}

  @Step() output(ctx) {
    if (ctx.params.n === 0) throw new Error('ledger is down');
    if (ctx.params.n % 2) ctx.fail('n', 'is odd');
    return { half: ctx.params.n / 2, via: this.request.pattern ?? this.request.user };
  }
}

const imports = [OperationsModule.forRoot({ logger() {} })];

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
    async alone() {
      const service = (await Test.createTestingModule(metadata).compile()).createNestMicroservice(tcp);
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
});

it('answers on a WebSocket with the output, or throws a WsException', async () => {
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
    { imports, providers: [Gateway, Halve] },
    { prepare: (app) => app.useWebSocketAdapter(new WsAdapter(app)) },
  );
  const socket = new WebSocket(url.replace('http', 'ws'));
  await once(socket, 'open');
  for (const n of [3, 4]) socket.send(JSON.stringify({ event: 'halve', data: { n } }));
  const [answer] = await once(socket, 'message');
  socket.close();

  expect(JSON.parse(answer)).toEqual({ half: 2, via: 'halve' });
  expect(caught.map((exception) => exception.getError())).toMatchObject([{ status: 422, errors: { n: ['is odd'] } }]);
});

it('throws a ProblemException from a resolver, with the problem in its extensions', async () => {
  @Injectable()
  class Resolver {
    constructor(private runner: OperationRunner) {}
    @SetMetadata('resolver', 'Mutation') halve(_root, args) {
      return this.runner.run(Halve, args);
    }
  }
  const app = await boot({ imports, providers: [Resolver, Halve] });
  const resolver = app.get(Resolver);
  const unset = Array(5).fill(undefined);
  const halve = app.get(ExternalContextCreator).create(resolver, resolver.halve, 'halve', ...unset, 'graphql');

  expect(await halve(null, { n: 4 }, { user: 'ada' })).toEqual({ half: 2, via: 'ada' });
  const refused = halve(null, { n: 3 }, {});
  await expect(refused).rejects.toThrow(ProblemException);
  await expect(refused).rejects.toMatchObject({
    extensions: { code: 'UNPROCESSABLE_ENTITY', problem: { errors: { n: ['is odd'] } } },
  });
});
