import { type Case, file, operation } from '../case';

const step = (body: string) => operation(`@Step() async a(ctx: Ctx) { const { run } = ctx; ${body} }`);
const service = (body: string) =>
  operation(
    `constructor(private runner: OperationRunner) {}
    make() { return this.runner.run(A); }
    async a() { ${body} }`,
    'class A {}',
  );

const IN_A_STEP = {
  'void run(A);': 'notAwaited',
  'run(A).catch(log);': 'notAwaited',
  'run(A).then((result) => result.unwrap());': 'notAwaited',
  'const pending = run(A);': 'notAwaited',
  'ctx.params.items.forEach(() => run(A));': 'notAwaited',
  'await ctx.params.items.map(() => run(A));': 'notAwaited',
  'ctx.params.wanted && (await run(A));': 'dropped',
  'await Promise.all([1].map(() => { return run(A); }));': 'dropped',
  'const all = [run(A)]; await Promise.all(all);': 'dropped',
};

export const cases: Case[] = [
  ...Object.entries(IN_A_STEP).map(([body, id]) => ({ name: body, code: step(body), errors: [`${id}: run(A)`] })),
  {
    name: 'not awaited',
    code: step('ctx.run(A);'),
    errors: ['notAwaited: ctx.run(A)'],
    mend: [['ctx.run(A)', '(await ctx.run(A)).unwrap()']],
  },
  {
    name: 'dropped',
    code: step('await run(A);'),
    errors: ['dropped: run(A)'],
    mend: [['await run(A)', '(await run(A)).unwrap()']],
  },
  { name: 'no semicolons', code: step('log()\nawait run(A)'), errors: ['dropped: run(A)'] },
  {
    name: 'a helper that is not async',
    code: file('function help(id, { run: go }: Ctx) { go(A); }'),
    errors: ['notAwaited: go(A)'],
  },
  {
    name: 'an injected runner',
    code: service('await this.runner.run(A, {});'),
    errors: ['dropped: this.runner.run(A, {})'],
    mend: [['await this.runner.run(A, {})', '(await this.runner.run(A, {})).unwrap()']],
  },
  {
    name: 'a runner made here',
    code: file('const runner = new OperationRunner(); await runner.run(A);'),
    errors: ['dropped: runner.run(A)'],
  },
  {
    name: 'any function that resolves to a Result',
    code: service('await this.make();'),
    errors: ['dropped: this.make()'],
    mend: [['await this.make()', '(await this.make()).unwrap()']],
    needsTypes: true,
  },
  {
    name: 'Result.fail',
    code: step("if (ctx.params.bad) Result.fail('no');"),
    errors: ["notReturned: Result.fail('no')"],
  },
  {
    name: 'returned',
    code: step('if (x) return run(A); if (y) return [1].map(() => run(A)); return Promise.all([run(A)]);'),
  },
  {
    name: 'looked at',
    code: step(
      '(await run(A)).unwrap(); const r = await run(A); if (r.failure) log(); await run(A).then(log); keep(run(A));',
    ),
  },
  { name: 'ignored on purpose', code: step('void (await run(A)); const _ignored = await run(A); ctx.start(A);') },
  { name: 'left to a callback or to the log', code: service('void this.runner.run(A); this.runner.run(A).then(log);') },
  { name: 'no Result', code: service('await this.runner.call(A); await this.runner.start(A); await storage.run(A);') },
  { name: 'a rollback', code: service('const result = await this.make(); await result.rollback();') },
  {
    name: "the run's own Result",
    code: operation(
      '@Around() async a(c: Ctx, next: Next) { await next(); await lock(() => next()); }',
      'declare function lock<T>(work: () => Promise<T>): Promise<T>;',
    ),
  },
  { name: 'handed back', code: file('declare function show(r: Result): Promise<Result>; await show(Result.ok());') },
  {
    name: "somebody else's",
    code: 'class OperationRunner { async run() {} } await new OperationRunner().run(); use((ctx) => { ctx.run(); });',
  },
];
