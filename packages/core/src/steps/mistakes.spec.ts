import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely';
import { connectable, lastValueFrom, of, Subject } from 'rxjs';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { AfterCommit, FinishIf, Operation, OperationRunner, Step, Validate } from '..';
import { collectWarnings, tick } from '../../test/async';

const runner = new OperationRunner();
const kysely = new Kysely<{ users: object }>({
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (db) => new PostgresIntrospector(db),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
});

afterEach(() => jest.restoreAllMocks());

async function warningsOfTwoRuns(Op, params = {}) {
  const warnings = collectWarnings();
  for (let run = 0; run < 2; run++) expect((await runner.run(Op, params)).status).toBe('ok');
  await tick();
  return warnings;
}

describe('a lazy value', () => {
  it.each([
    ['an Observable', () => of(1)],
    ['an Observable', () => [of(1), of(2)]],
    ['a query builder', () => new DataSource({ type: 'sqljs' }).createQueryBuilder().delete().from('users')],
    ['a query builder', () => kysely.deleteFrom('users')],
    ['a generator', function* () {}],
    ['a generator', async function* () {}],
  ])('gives one warning for %s that nothing used', async (what, make) => {
    class Op {
      @Step send() {
        return make();
      }
    }
    expect(await warningsOfTwoRuns(Op)).toEqual([expect.stringContaining(`Op.send returned ${what} that nothing`)]);
  });

  it('is warned of in a hook', async () => {
    class Op {
      @Step work() {}
      @AfterCommit notify() {
        return of(1);
      }
    }
    expect(await warningsOfTwoRuns(Op)).toEqual([expect.stringContaining('Op.notify returned an Observable')]);
  });

  it('is warned of when it finishes the run, as any object would', async () => {
    class Op {
      @FinishIf isDone() {
        return of(false);
      }
    }
    expect(await warningsOfTwoRuns(Op)).toEqual([expect.stringContaining('Op.isDone returned an Observable')]);
  });

  it('is sound when it is read, is the output, or is running already', async () => {
    class Op {
      @Step request() {
        return of(1);
      }
      @Step async answer({ steps: { request } }) {
        expect(await lastValueFrom(request)).toBe(1);
      }
      @Step subject() {
        return new Subject();
      }
      @Step emitted() {
        return connectable(of(1));
      }
      @Step stream(ctx) {
        return (ctx.output = of(2));
      }
    }
    expect(await warningsOfTwoRuns(Op)).toEqual([]);
  });

  it('is not judged by a run that finished before the step that reads it', async () => {
    class Op {
      @Step request() {
        return of(1);
      }
      @FinishIf cached() {
        return true;
      }
    }
    expect(await warningsOfTwoRuns(Op)).toEqual([]);
  });
});

describe('a validation', () => {
  const returning = (value) => {
    class Op {
      @Validate check({ params }) {
        return value(params);
      }
    }
    return Op;
  };

  it.each([
    ['is taken'],
    [['is taken']],
    [{ email: 'taken' }],
    [{ email: ['is taken'] }],
    [{ errors: { email: 'taken' } }],
    [{ valid: false }],
    [{ isValid: false }],
    [{ email: 'ungültig' }],
    [{ id: 'required', name: 'required' }],
    [{ address: { zip: 'is required' } }],
    [{ message: 'No', status: 400 }],
    [{ errors: [{ field: 'email', message: 'Taken' }] }],
    [[new Error('taken')]],
    [z.string().safeParse(1).error.issues],
    [z.flattenError(z.object({ name: z.string() }).safeParse({}).error)],
    [{ name: z.string().safeParse('Ada'), age: z.number().safeParse('x') }],
    [new Error('taken')],
  ])('that returns %j gives one warning, with the mend', async (value) => {
    const warnings = await warningsOfTwoRuns(
      returning(() => value),
      { email: 'a@b.co' },
    );
    expect(warnings).toEqual([expect.stringMatching(/^Op.check returned what looks like an error.*ctx.addError/)]);
  });

  it.each([
    ['true', () => true],
    ['no errors', () => ({ errors: {} })],
    ['the params', (params) => params],
    ['a param', (params) => params.email],
    ['the parsed params', (params) => z.object({ email: z.string().trim().toLowerCase() }).parse(params)],
    ['a row', () => ({ id: 'c0ffee', name: 'Ada Lovelace' })],
    ['rows of text', () => [{ code: 'PL', name: 'Poland' }]],
  ])('that returns %s is sound', async (_, value) => {
    expect(await warningsOfTwoRuns(returning(value), { email: ' A@b.co' })).toEqual([]);
  });

  it('that returns text for a later step is sound', async () => {
    class Op extends returning(() => 'a token') {
      @Step output({ steps }) {
        return steps.check;
      }
    }
    expect(await warningsOfTwoRuns(Op)).toEqual([]);
  });
});

it('warns of an output method with no decorator, and of @Operation where @InnerOperation is meant', async () => {
  class Op {
    @Step work() {}
    @Operation() async inner(ctx) {
      return ctx.run(Op);
    }
    output() {}
  }
  expect(await warningsOfTwoRuns(Op)).toEqual([
    expect.stringMatching(/^Op.output has no decorator/),
    expect.stringMatching(/^Op.inner .*@InnerOperation/),
  ]);
});

it('warns of an inner run that fails after its step has ended, but not of one that the step tolerated', async () => {
  class Inner {
    @Step async work() {
      return false;
    }
  }
  class Op {
    @Step async tolerates({ run }) {
      await run(Inner);
    }
    @Step forgets({ run }) {
      run(Inner);
    }
  }
  expect(await warningsOfTwoRuns(Op)).toEqual([
    expect.stringMatching(/^Op.forgets ended before its inner run of Inner/),
  ]);
});
