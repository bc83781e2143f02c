import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, Inject, Injectable, Post, Scope } from '@nestjs/common';
import { ContextIdFactory, REQUEST } from '@nestjs/core';
import { InnerOperation, OperationRunner, organize, Rollback, Step } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { boot, PLATFORMS, serve } from '../../test/app';

const imports = [OperationsModule.forRoot({ logger: false })];

@Injectable({ scope: Scope.REQUEST })
class Tenant {
  readonly visits: string[] = [];
  constructor(@Inject(REQUEST) private request) {}
  get name() {
    return this.request?.headers['x-tenant'];
  }
}

@Injectable()
class Visit {
  constructor(private tenant: Tenant) {}
  @Step() output() {
    this.tenant.visits.push(this.tenant.name);
    return this.tenant.visits;
  }
}

function routeTo(Operation) {
  @Controller()
  class Routes {
    constructor(private runner: OperationRunner) {}
    @Post() run() {
      return this.runner.run(Operation);
    }
  }
  return [Routes];
}

describe.each(PLATFORMS)('on %s', (platform) => {
  it("gives the inner operations of a singleton each tenant's own dependency", async () => {
    let arrived = 0;
    class Outer {
      @Step() async waitForAll() {
        for (arrived++; arrived < 10;) await sleep(1);
      }
      @InnerOperation() first(ctx) {
        return ctx.run(Visit);
      }
      @InnerOperation() output(ctx) {
        return ctx.run(organize([Visit]));
      }
    }
    const { post } = await serve(
      { imports, controllers: routeTo(Outer), providers: [Outer, Visit, Tenant] },
      { platform },
    );
    const tenants = [...'abcdefghij'];
    const answers = await Promise.all(tenants.map((tenant) => post('/', {}, { 'x-tenant': tenant })));
    expect(answers.map(({ body }) => body)).toEqual(tenants.map((tenant) => [tenant, tenant]));
  });

  it('shares instances with a request-scoped controller', async () => {
    @Controller()
    class Routes {
      constructor(
        private runner: OperationRunner,
        private tenant: Tenant,
      ) {}
      @Post() run() {
        this.tenant.visits.push('controller');
        return this.runner.run(Visit);
      }
    }
    const { post } = await serve({ imports, controllers: [Routes], providers: [Visit, Tenant] }, { platform });
    expect((await post('/', {}, { 'x-tenant': 'a' })).body).toEqual(['controller', 'a']);
  });
});

it('keeps the request for rollbacks and background runs', async () => {
  const seen = [];
  @Injectable()
  class Outer {
    constructor(private runner: OperationRunner) {}
    @Step() begin() {}
    @Rollback('begin') async undo(ctx) {
      await ctx.run(Visit);
      seen.push((await this.runner.start(Visit)).result());
    }
    @Step() refuse() {
      return false;
    }
  }
  const { post } = await serve({ imports, controllers: routeTo(Outer), providers: [Outer, Visit, Tenant] });
  await post('/', {}, { 'x-tenant': 'a' });
  expect((await seen[0]).output).toEqual(['a', 'a']);
});

it('builds a request-scoped operation afresh, with no request, outside a handler', async () => {
  const runner = (await boot({ imports, providers: [Visit, Tenant] })).get(OperationRunner);
  await runner.run(Visit);
  expect((await runner.run(Visit)).output).toEqual([undefined]);
});

it('builds a transient operation for each run', async () => {
  @Injectable({ scope: Scope.TRANSIENT })
  class Count {
    count = 0;
    @Step() output() {
      return ++this.count;
    }
  }
  const runner = (await boot({ imports, providers: [Count] })).get(OperationRunner);
  expect([(await runner.run(Count)).output, (await runner.run(Count)).output]).toEqual([1, 1]);
});

it('keeps a durable operation for each tenant', async () => {
  const trees = { a: ContextIdFactory.create(), b: ContextIdFactory.create() };
  ContextIdFactory.apply({
    attach: (contextId, { headers }) => ({
      resolve: ({ isTreeDurable }) => (isTreeDurable ? trees[headers['x-tenant']] : contextId),
      payload: { tenant: headers['x-tenant'] },
    }),
  });
  @Injectable({ scope: Scope.REQUEST, durable: true })
  class Count {
    count = 0;
    constructor(@Inject(REQUEST) private payload) {}
    @Step() output() {
      return `${this.payload.tenant}${++this.count}`;
    }
  }
  const { post } = await serve({ imports, controllers: routeTo(Count), providers: [Count] });
  const answers = [];
  for (const tenant of 'aba') answers.push((await post('/', {}, { 'x-tenant': tenant })).text);
  ContextIdFactory.apply(undefined);
  expect(answers).toEqual(['a1', 'b1', 'a2']);
});

it('enters no AsyncLocalStorage when every operation is a singleton', async () => {
  class Greet {
    @Step() output() {
      return 'hello';
    }
  }
  const { post } = await serve({ imports, controllers: routeTo(Greet), providers: [Greet, Tenant] });
  const run = jest.spyOn(AsyncLocalStorage.prototype, 'run');
  const { text } = await post();
  const entered = run.mock.calls.length;
  run.mockRestore();
  expect([text, entered]).toEqual(['hello', 0]);
});
