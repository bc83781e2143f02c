import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, forwardRef, Inject, Injectable, Logger, Module, Post, Scope } from '@nestjs/common';
import { ContextIdFactory, LazyModuleLoader, ModuleRef, REQUEST } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { currentContext, Operation, OperationRunner, Step, Transaction } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { recordingAdapter } from 'opera-steps/testing';
import { boot, closeAfterTest, serve } from '../../test/app';
import { Operations } from './operations';

/** Tells which application's runner ran it. */
class Where {
  @Operation() async app() {
    return currentContext().dependencies.app;
  }
}

const named = (app) => OperationsModule.forRoot({ logger: false, dependencies: { app } });

/** As when the options wait for a database. */
const slowly = (app) =>
  OperationsModule.forRootAsync({ useFactory: () => sleep(20, { logger: false as const, dependencies: { app } }) });

it('attaches every kind of provider, and keeps two applications apart', async () => {
  const tokens = ['class', 'request', 'transient', 'factory', 'request factory', 'value', 'promise', 'alias', 'proxy'];
  const metadata = (app) => ({
    imports: [named(app)],
    providers: [
      { provide: 'class', useClass: Where },
      { provide: 'request', useClass: Where, scope: Scope.REQUEST },
      { provide: 'transient', useClass: Where, scope: Scope.TRANSIENT },
      { provide: 'factory', useFactory: async () => new Where() },
      { provide: 'request factory', useFactory: () => new Where(), scope: Scope.REQUEST },
      { provide: 'value', useValue: new Where() },
      { provide: 'promise', useValue: Promise.resolve(new Where()) },
      { provide: 'alias', useExisting: 'class' },
      { provide: 'proxy', useFactory: () => new Proxy(new Where(), {}) },
    ],
  });
  const apps = await Promise.all([boot(metadata('a')), boot(metadata('b'))]);
  const answers = (app) => Promise.all(tokens.map(async (token) => (await app.resolve(token)).app()));
  expect(await Promise.all(apps.map(answers))).toEqual([tokens.map(() => 'a'), tokens.map(() => 'b')]);
});

it('leaves alone an application without the module, and an instance that Nest did not build', async () => {
  await boot({ imports: [named('a')], providers: [Where] });
  await expect((await boot({ providers: [Where] })).get(Where).app()).rejects.toThrow('attach');
  await expect(new Where().app()).rejects.toThrow('attach');
});

it.each([Scope.DEFAULT, Scope.REQUEST])('runs a route that is an operation itself, in scope %i', async (scope) => {
  const transaction = recordingAdapter();
  @Controller({ scope })
  class Routes {
    @Post() @Operation() @Transaction() async create() {
      return { open: transaction.statements };
    }
  }
  const { post } = await serve({ imports: [OperationsModule.forRoot({ transaction })], controllers: [Routes] });
  expect(await post()).toMatchObject({ status: 201, body: { open: ['BEGIN', 'COMMIT'] } });
});

it('attaches durable providers', async () => {
  @Injectable({ scope: Scope.REQUEST, durable: true })
  class Tenant extends Where {
    calls = 0;
    constructor(@Inject(REQUEST) readonly request) {
      super();
    }
  }
  @Controller()
  class Routes {
    constructor(private tenant: Tenant) {}
    @Post() async show() {
      return [await this.tenant.app(), this.tenant.request.id, ++this.tenant.calls];
    }
  }
  const tenant = ContextIdFactory.create();
  ContextIdFactory.apply({
    attach: (contextId) => ({ resolve: (info) => (info.isTreeDurable ? tenant : contextId), payload: { id: 't' } }),
  });
  try {
    const { post } = await serve({ imports: [named('a')], controllers: [Routes], providers: [Tenant] });
    await post();
    expect((await post()).body).toEqual(['a', 't', 2]);
  } finally {
    ContextIdFactory.apply(undefined);
  }
});

it('attaches providers that need each other, for their arrow functions too', async () => {
  class Hen extends Where {
    ask = () => this.app();
    constructor(@Inject(forwardRef(() => Egg)) readonly egg) {
      super();
    }
  }
  class Egg extends Where {
    constructor(@Inject(forwardRef(() => Hen)) readonly hen) {
      super();
    }
  }
  const { egg } = (await boot({ imports: [named('a')], providers: [Hen, Egg] })).get(Hen);
  expect([await egg.app(), await egg.hen.app(), await egg.hen.ask()]).toEqual(['a', 'a', 'a']);
});

it("makes a step's very first call of a method operation an inner run", async () => {
  @Injectable()
  class Ask {
    constructor(private where: Where) {}
    @Step() async output() {
      await sleep(1);
      return this.where.app();
    }
  }
  const app = await boot({ imports: [slowly('a')], providers: [Ask, Where] });
  expect(JSON.stringify((await app.get(OperationRunner).run(Ask)).trace)).toContain('Where.app');
});

it('attaches what `moduleRef.create` builds', async () => {
  const app = await boot({ imports: [named('a')] });
  expect(await (await app.get(ModuleRef).create(Where)).app()).toBe('a');
});

it('attaches the providers of a lazily loaded module', async () => {
  @Module({ providers: [Where, { provide: 'value', useValue: new Where() }] })
  class Lazy {}
  const lazy = await (await boot({ imports: [named('a')] })).get(LazyModuleLoader).load(() => Lazy);
  expect([await lazy.get(Where).app(), await lazy.get('value').app()]).toEqual(['a', 'a']);
});

it('runs a method that is called in a constructor, a factory or onModuleInit, once the runner exists', async () => {
  @Injectable()
  class Eager extends Where {
    early = this.app();
    late;
    async onModuleInit() {
      this.late = await this.app();
    }
  }
  const seeded = { provide: 'seeded', useFactory: (where: Where) => where.app(), inject: [Where] };
  const app = await boot({ imports: [slowly('a')], providers: [Where, Eager, seeded] });
  expect([await app.get(Eager).early, app.get('seeded'), app.get(Eager).late]).toEqual(['a', 'a', 'a']);
});

it('says why the start hangs when the options wait for a method operation', async () => {
  @Module({ providers: [Where], exports: [Where] })
  class Settings {}
  const useFactory = async (where: Where) => ({ dependencies: { app: await where.app() } });
  const imports = [OperationsModule.forRootAsync({ imports: [Settings], inject: [Where], useFactory })];
  const warn = jest.spyOn(Logger.prototype, 'warn').mockImplementation(() => {});
  jest.useFakeTimers();
  try {
    void boot({ imports });
    await jest.advanceTimersByTimeAsync(5000);
    await jest.advanceTimersByTimeAsync(5000);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('take @Operation off that method')]]);
  } finally {
    jest.useRealTimers();
    warn.mockRestore();
  }
});

it('works in a testing module that was never started, whose runner is a stub', async () => {
  const builder = Test.createTestingModule({ imports: [named('a')], providers: [Where] });
  const module = closeAfterTest(
    await builder
      .overrideProvider(OperationRunner)
      .useValue({ run() {} })
      .compile(),
  );
  expect(await module.get(Where).app()).toBe('a');
});

it.each([Scope.DEFAULT, Scope.REQUEST])('gives workers the services, which it resolves in scope %i', async (scope) => {
  const workers = jest.fn(() => []);
  const imports = [OperationsModule.forRoot({ workers })];
  const app = await boot({ imports, providers: [{ provide: 'where', useClass: Where, scope }] });
  expect(workers).toHaveBeenCalledWith(app.get(OperationRunner), [Where]);
  expect(await app.get(Operations).resolve(Where)).toBeInstanceOf(Where);
});
