import {
  type ArgumentsHost,
  BadGatewayException,
  BadRequestException,
  Body,
  Catch,
  ClassSerializerInterceptor,
  Controller,
  type ExecutionContext,
  Injectable,
  NotFoundException,
  Post,
  Scope,
  SetMetadata,
  Sse,
  UnprocessableEntityException,
  UseFilters,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, BaseExceptionFilter, Reflector } from '@nestjs/core';
import { Exclude } from 'class-transformer';
import { IsEmail } from 'class-validator';
import { OperationRunner, Result, Step, Success, Validate } from 'opera-steps';
import { OperationsModule, ProblemException } from 'opera-steps/nestjs';
import { from, of } from 'rxjs';
import { PLATFORMS, serve } from '../../test/app';

class User {
  name = 'Ada';
  @Exclude() passwordHash = 'hash';
}

// Singleton and request-scoped controllers are mapped by different means, and must answer alike.
const SET_UPS = PLATFORMS.flatMap((platform) => [
  { platform, controller: 'singleton', scope: Scope.DEFAULT },
  { platform, controller: 'request-scoped', scope: Scope.REQUEST },
]);

describe.each(SET_UPS)('a $controller controller on $platform', ({ platform, scope }) => {
  /** Serves one operation at `POST /`. */
  function serveOperation(Operation, { options = {}, run = {}, providers = [], prepare = undefined } = {}) {
    @Controller({ scope })
    class Routes {
      constructor(private runner: OperationRunner) {}
      @Post() create(@Body() body) {
        return this.runner.run(Operation, body, run);
      }
    }
    const imports = [OperationsModule.forRoot(options)];
    return serve({ imports, controllers: [Routes], providers: [Operation, ...providers] }, { platform, prepare });
  }

  const serveStep = (step, setUp?) => {
    class Act {
      @Step() output(ctx) {
        return step(ctx);
      }
    }
    return serveOperation(Act, setUp);
  };

  const serveRoutes = (Routes) => serve({ imports: [OperationsModule.forRoot()], controllers: [Routes] }, { platform });

  it('answers with the output, and logs the run through Nest', async () => {
    const { post, logs } = await serveStep(({ params }) => ({ got: params.n }));
    expect(await post('/', { n: 1 })).toMatchObject({ status: 201, text: '{"got":1}' });
    expect(logs).toEqual([{ level: 'log', context: 'Operations', message: expect.stringContaining('Act') }]);
  });

  it('answers a partial run with its output, and logs a warning', async () => {
    class Notify {
      @Success() mail() {
        throw new Error('no mail server');
      }
      @Step() output() {
        return { id: 1 };
      }
    }
    const { post, logs } = await serveOperation(Notify);
    expect(await post()).toMatchObject({ status: 201, text: '{"id":1}' });
    expect(logs).toMatchObject([{ level: 'warn', message: expect.stringContaining('no mail server') }]);
  });

  it('answers invalid input with a 400 problem that carries the id in the log', async () => {
    class Form {
      @IsEmail() email: string;
    }
    class SignUp {
      @Validate(Form) schema() {}
    }
    const { post, logs } = await serveOperation(SignUp);
    const { status, type, body } = await post('/', { email: 'nobody' });
    expect([status, type]).toEqual([400, 'application/problem+json; charset=utf-8']);
    expect(body).toEqual({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: 'email: email must be an email',
      code: 'isEmail',
      errors: { email: ['email must be an email'] },
      runId: expect.any(String),
    });
    expect(logs).toMatchObject([{ message: expect.stringContaining(body.runId) }]);
  });

  it('answers a failure with 422, or with the status of its code', async () => {
    const { post } = await serveStep((ctx) => ctx.fail('sku', 'cannot be had', ctx.params), {
      options: { statuses: { sold_out: 409 } },
    });
    expect(await post('/', { code: 'sold_out' })).toMatchObject({ status: 409, body: { code: 'sold_out' } });
    expect(await post('/', { code: 'constructor' })).toMatchObject({ status: 422 });
    expect(await post('/', { httpStatus: 402 })).toMatchObject({ status: 402 });
    expect(await post('/', { httpStatus: 200 })).toMatchObject({ status: 422 });
  });

  it('answers an aborted run with 503', async () => {
    const { post } = await serveStep(() => new Promise(() => {}), { run: { timeout: 1 } });
    expect(await post()).toMatchObject({ status: 503, body: { title: 'Service Unavailable', errors: {} } });
  });

  it.each([new Error('ledger is down'), new BadGatewayException('ledger is down')])(
    'answers %p with 500, and tells only the log why',
    async (thrown) => {
      const { post, logs } = await serveStep(() => Promise.reject(thrown));
      const { status, text } = await post();
      expect(status).toBe(500);
      expect(text).not.toMatch(/ledger|Act/);
      expect(logs).toMatchObject([{ level: 'error', message: expect.stringContaining('ledger is down') }]);
    },
  );

  it('takes a 4xx HttpException for an error with that status, and reports no crash', async () => {
    const reporter = { error: jest.fn() };
    const { post } = await serveStep(
      ({ params }) => Promise.reject(params.many ? new BadRequestException(['a', 'b']) : new NotFoundException('gone')),
      { options: { reporter } },
    );
    expect(await post()).toMatchObject({ status: 404, body: { detail: 'gone', errors: { base: ['gone'] } } });
    expect(await post('/', { many: true })).toMatchObject({ status: 400, body: { detail: 'a; b' } });
    expect(reporter.error).not.toHaveBeenCalled();
  });

  it.each([
    [{ errors: { email: 'alreadyUsed' } }],
    [{ message: [{ property: 'email', problem: 'alreadyUsed' }] }],
    [{ statusCode: 422, message: 'Not so.', error: 'alreadyUsed' }],
  ])('keeps the body %j of a 4xx in the problem and in the log', async (content) => {
    const { post, logs } = await serveStep(() => Promise.reject(new UnprocessableEntityException(content)));
    const { status, body } = await post();
    expect([status, body.content]).toEqual([422, content]);
    expect(body.detail).not.toContain('[object');
    expect(logs).toMatchObject([{ message: expect.stringContaining('alreadyUsed') }]);
  });

  it('adds no content for a plain message, a wrapped Error or a body that JSON cannot hold', async () => {
    const responses = ['gone', Object.assign(new Error('gone'), { headers: 'secret' }), { id: 1n }];
    const { post } = await serveStep(({ params }) => Promise.reject(new NotFoundException(responses[params.n])));
    for (const n of responses.keys()) {
      const { status, body } = await post('/', { n });
      expect([status, body.content]).toEqual([404, undefined]);
    }
  });

  it("gives what a step threw to the application's filters with `thrown: 'rethrow'`", async () => {
    @Catch(RangeError)
    class Gone extends BaseExceptionFilter {
      catch(error: RangeError, host: ArgumentsHost) {
        super.catch(new NotFoundException(error.message), host);
      }
    }
    const thrown = [new RangeError('gone'), new BadGatewayException(), new BadRequestException({ own: 'form' })];
    const { post } = await serveStep(({ params, fail }) => Promise.reject(thrown[params.n] ?? fail('no')), {
      options: { thrown: 'rethrow' },
      providers: [{ provide: APP_FILTER, useClass: Gone }],
    });
    expect(await post('/', { n: 0 })).toMatchObject({ status: 404, body: { message: 'gone' } });
    expect(await post('/', { n: 1 })).toMatchObject({ status: 502 });
    expect(await post('/', { n: 2 })).toMatchObject({ status: 400, text: '{"own":"form"}' });
    expect(await post()).toMatchObject({ status: 422, body: { detail: 'no' } });
  });

  it('streams an output that is an Observable from an @Sse route, under an interceptor', async () => {
    class Watch {
      @Step() output() {
        return of({ data: 'one' }, { data: 'two' });
      }
    }
    @Controller({ scope })
    @UseInterceptors(ClassSerializerInterceptor)
    class Routes {
      constructor(private runner: OperationRunner) {}
      @Sse('promised') promised() {
        return this.runner.run(Watch);
      }
      @Sse('observed') observed() {
        return from(this.runner.run(Watch));
      }
    }
    const metadata = { imports: [OperationsModule.forRoot()], controllers: [Routes], providers: [Watch] };
    const { url } = await serve(metadata, { platform });
    for (const path of ['/promised', '/observed']) {
      const response = await fetch(url + path, { headers: { connection: 'close' } });
      expect((await response.text()).match(/^data: .*/gm)).toEqual(['data: one', 'data: two']);
    }
  });

  it("asks the application's mapError first", async () => {
    const mapError = () => ({ key: 'id', message: 'is unknown' });
    const { post } = await serveStep(() => Promise.reject(new NotFoundException()), { options: { mapError } });
    expect(await post()).toMatchObject({ status: 422, body: { errors: { id: ['is unknown'] } } });
  });

  it.each([
    { providers: [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }] },
    { prepare: (app) => app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector))) },
  ])('gives the output to a global ClassSerializerInterceptor (%#)', async (setUp) => {
    const { post } = await serveStep(() => new User(), setUp);
    expect((await post()).body).toEqual({ name: 'Ada' });
  });

  it("gives the output to a method's interceptor, and the method's metadata to its guard", async () => {
    @Injectable()
    class Roles {
      constructor(private reflector: Reflector) {}
      canActivate(context: ExecutionContext) {
        const handler = context.getHandler();
        return handler.name === 'show' && this.reflector.get('role', handler) === 'guest';
      }
    }
    @Controller({ scope })
    class Routes {
      @Post() @UseInterceptors(ClassSerializerInterceptor) @UseGuards(Roles) @SetMetadata('role', 'guest') show() {
        return Result.ok(new User());
      }
    }
    expect((await (await serveRoutes(Routes)).post()).body).toEqual({ name: 'Ada' });
  });

  @Catch()
  class Teapot extends BaseExceptionFilter {
    catch(exception: ProblemException, host: ArgumentsHost) {
      const body = { status: exception.result.status, problem: exception.problem.status, whole: exception };
      super.catch(new BadRequestException(body), host);
    }
  }

  it.each([
    { providers: [{ provide: APP_FILTER, useClass: Teapot }] },
    { prepare: (app) => app.useGlobalFilters(new Teapot(app.getHttpAdapter())) },
  ])("lets the application's global filter answer (%#)", async (setUp) => {
    const { post } = await serveStep(() => Promise.reject(Object.assign(new Error(), { sql: 'secret' })), setUp);
    const { body, text } = await post();
    expect(body).toMatchObject({ status: 'crashed', problem: 500 });
    expect(text).not.toContain('secret');
  });

  it('maps a Result that is observed, unwrapped or listed, and leaves other values alone', async () => {
    @Controller({ scope })
    class Routes {
      @Post('observed') observed() {
        return from([Result.fail('no')]);
      }
      @Post('unwrapped') async unwrapped() {
        return { user: Result.fail('no').unwrap() };
      }
      @Post('listed') listed() {
        return [Result.ok(1), Result.fail('no')];
      }
      @Post('filtered') @UseFilters(Teapot) filtered() {
        return Result.fail('no');
      }
      @Post('other') other() {
        return { success: false, status: 'failed', then: 'later' };
      }
    }
    const { post } = await serveRoutes(Routes);
    expect(await post('/observed')).toMatchObject({ status: 422, body: { detail: 'no' } });
    expect(await post('/unwrapped')).toMatchObject({ status: 422, body: { detail: 'no' } });
    expect(await post('/listed')).toMatchObject({ status: 201, body: [1, { status: 422, detail: 'no' }] });
    expect(await post('/filtered')).toMatchObject({ status: 400, body: { problem: 422 } });
    expect(await post('/other')).toMatchObject({ status: 201, body: { success: false, then: 'later' } });
  });

  it('still returns the Result to a direct call', async () => {
    @Controller({ scope })
    class Routes {
      @Post('inner') inner() {
        return Result.fail('no');
      }
      @Post() outer() {
        return { inner: this.inner().status };
      }
    }
    expect((await (await serveRoutes(Routes)).post()).body).toEqual({ inner: 'failed' });
  });

  it('lets `respond` replace the mapping', async () => {
    const respond = (result, byDefault) => (result.success ? { data: result.output } : byDefault());
    const { post } = await serveStep((ctx) => ctx.params.n ?? ctx.fail('no'), { options: { respond } });
    expect((await post('/', { n: 1 })).body).toEqual({ data: 1 });
    expect((await post()).status).toBe(422);
  });

  it('sends the Result as it is with `respond: false`', async () => {
    const { post } = await serveStep((ctx) => ctx.fail('no'), { options: { respond: false } });
    expect(await post()).toMatchObject({ status: 201, body: { success: false, errors: { base: ['no'] } } });
  });

  it('makes a process warning of a crash that no logger or reporter hears of', async () => {
    const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const { post, logs } = await serveStep(() => Promise.reject(new Error('boom')), { options: { logger: false } });
    const { body } = await post();
    const warnings = emitWarning.mock.calls.map(([message]) => message);
    emitWarning.mockRestore();
    expect(warnings).toEqual([`Act#output failed in run ${body.runId}: boom`]);
    expect(logs).toEqual([]);
  });
});
