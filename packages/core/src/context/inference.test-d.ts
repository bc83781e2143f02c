import { z } from 'zod';
import {
  AfterCommit,
  Around,
  InnerOperation,
  type Next,
  OperationContext,
  OperationRunner,
  organize,
  type OutputOf,
  type ParamsOf,
  pipe,
  Result,
  Step,
  Transaction,
  Validate,
} from '../index';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Expected, Actual> extends true ? [] : [never]
) => void;
declare const runner: OperationRunner;

class NewProfile {
  email!: string;
  age?: number;
  greet(): string {
    return this.email;
  }
}

class Double {
  @Step()
  output({ params }: OperationContext<{ n: number }>) {
    return params.n * 2;
  }
}

type Ctx = OperationContext<NewProfile, CreateProfile>;

class CreateProfile {
  constructor(readonly store: { insert(email: string): Promise<{ id: number }> }) {}

  @Around
  async around(_ctx: Ctx, next: Next) {
    is<boolean>()((await next()).success as boolean);
  }

  @Validate(NewProfile)
  schema(ctx: Ctx) {
    is<string>()(ctx.params.email);
  }

  @Transaction()
  create({ params }: Ctx) {
    return this.store.insert(params.email);
  }

  @Step({ if: (ctx: Ctx) => ctx.params.age !== undefined })
  guarded({ params, fail }: Ctx) {
    if (params.age === undefined) return fail('age', 'is missing');
    return params.age > 17 && { adult: true };
  }

  @InnerOperation({ if: (ctx) => ctx.params.age })
  one(ctx: Ctx) {
    // @ts-expect-error an inner run's params are checked too
    void ctx.run(Double, { n: '1' });
    // @ts-expect-error and so are a background run's
    ctx.start(Double, {});
    return ctx.run(Double, { n: ctx.steps.create.id });
  }

  @InnerOperation()
  many(ctx: Ctx) {
    return [1, 2].map((n) => ctx.run(Double, { n }));
  }

  @Step()
  fake() {
    return Math.random() ? Result.ok('yes') : Result.fail({ base: 'no' });
  }

  @AfterCommit()
  check({ steps }: Ctx): void {
    is<{ id: number }>()(steps.create);
    is<{ adult: boolean }>()(steps.guarded);
    is<number>()(steps.one);
    is<number[]>()(steps.many);
    is<string>()(steps.fake);
    // @ts-expect-error no such step
    void steps.craete;
  }

  @Step()
  output({ steps }: Ctx) {
    return { profile: steps.create };
  }
}

export async function running(instance: CreateProfile): Promise<void> {
  const result = await runner.run(CreateProfile, { email: 'a@example.com' });
  // @ts-expect-error output needs a check of success first
  void result.output.profile;
  if (result.success) is<{ profile: { id: number } }>()(result.output);
  if (!result.failure) is<number>()(result.output.profile.id);
  if (result.status === 'ok') is<number>()(result.output.profile.id);
  is<number>()(result.unwrap().profile.id);
  is<number>()((await runner.run(instance, { email: '' }, { timeout: 5 })).unwrap().profile.id);
  is<number>()((await (await runner.start(Double, { n: 1 }, { delay: 5 })).result()).unwrap());

  const matched = result.match({
    success: ({ profile }) => profile.id,
    codes: { taken: () => null },
    failure: (r) => r.status.length > 0,
  });
  is<number | null | boolean>()(matched);

  // @ts-expect-error a param of the wrong type
  await runner.run(CreateProfile, { email: 5 });
  // @ts-expect-error a misspelt param
  await runner.run(CreateProfile, { email: '', agee: 5 });
  // @ts-expect-error params are required
  await runner.run(CreateProfile);

  const unknown: unknown = result;
  if (unknown instanceof Result) is<Result>()(unknown);
}

class Untyped {
  @Step
  first(ctx: OperationContext) {
    ctx.state.seen = true;
    ctx.output = 5;
  }

  @Step
  second() {}
}
void runner.run(Untyped);
void runner.run(Untyped, new NewProfile());
is<unknown>()(null as unknown as OutputOf<Untyped>);

const Query = z.object({ page: z.string().transform(Number) });
interface Types {
  input: z.input<typeof Query>;
  state: { visits: number };
  dependencies: { clock: () => Date };
  output: string;
  transaction: { query(sql: string): Promise<void> };
}

class Declared {
  @Validate(Query)
  schema(ctx: OperationContext<z.output<typeof Query>, Declared, Types>) {
    is<number>()(ctx.params.page);
    is<string>()(ctx.input.page);
    is<number>()(ctx.state.visits);
    is<Date>()(ctx.dependencies.clock());
    is<Promise<void>>()(ctx.transaction.query(''));
    // @ts-expect-error the declared output is a string
    ctx.finish(5);
  }
}
is<{ page: string }>()(null as unknown as ParamsOf<Declared>);
is<string>()(null as unknown as OutputOf<Declared>);

class Wrap {
  @Step()
  output({ params }: OperationContext<number>) {
    return { text: String(params) };
  }
}

class Named {
  @Step()
  greet({ params }: OperationContext<{ name: string }>) {
    return params.name;
  }
}

export async function composing(): Promise<void> {
  class Piped extends pipe([Double, Wrap]) {}
  is<{ text: string }>()((await runner.run(Piped, { n: 1 })).unwrap());
  // @ts-expect-error the pipe takes its first member's params
  await runner.run(Piped, { n: '1' });
  // @ts-expect-error a number is not { n: number }
  pipe([Double, Double]);
  // @ts-expect-error nor at a later position
  pipe([Double, Wrap, Named]);
  pipe([pipe([Double]), Wrap, Untyped]);

  const Organized = organize([Double, Named]);
  is<number>()((await runner.run(Organized, { n: 1, name: 'a' })).unwrap());
  // @ts-expect-error an organizer needs every member's params
  await runner.run(Organized, { n: 1 });
}

interface Details {
  limit: number;
}
declare function audit(ctx: OperationContext): void;

const idOf = (ctx: OperationContext<{ id: string }>) => ctx.params.id;

class Helped {
  @Step()
  output(ctx: OperationContext<{ id: string }, Helped>) {
    return idOf(ctx);
  }
}
is<string>()(null as unknown as OutputOf<Helped>);

class Reshaped extends pipe([Double]) {
  @Step()
  output() {
    return { own: true };
  }
}
is<{ own: boolean }>()(null as unknown as OutputOf<Reshaped>);

class Mixed {
  @Step()
  typed(ctx: OperationContext<{ id: string; onDone: () => void }, Mixed>) {
    ctx.addError('id', 'is wrong', { limit: 5 } as Details);
  }

  @Step()
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- one such method must not untype the rest
  loose(_ctx: any) {}
}
// @ts-expect-error a callback is a param like any other
void runner.run(Mixed, { id: '' });
audit(null as unknown as OperationContext<NewProfile, CreateProfile>);

export class Misused {
  // @ts-expect-error not a method
  @Step() field = 1;

  // @ts-expect-error no such option
  @Step({ retries: 3 })
  step() {}

  // @ts-expect-error no such level
  @Transaction({ isolation: 'serialisable' })
  write() {}
}
