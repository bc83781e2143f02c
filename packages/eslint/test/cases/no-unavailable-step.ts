import { type Case, file, operation } from '../case';

const first = (method: string) => operation(`@Step() first${method}\n@Step() last() { return { id: 1 }; }`);
const base = file(`export class Base { @Step() load() {} @Step({ before: 'load' }) check() {} @Step() output() {} }`);
const extending = (members: string) => ({
  code: file(`import { Base } from './base';\nclass Op extends Base {\n${members}\n}`),
  files: { 'base.ts': base },
});

const SPELLINGS = {
  '(ctx: Ctx) { ctx.steps.last; }': 'ctx.steps.last',
  "(ctx) { (ctx as any)?.steps!['last']; }": "(ctx as any)?.steps!['last']",
  '({ steps }: Ctx) { steps.last.id; }': 'steps.last',
  '({ steps: done }: Ctx) { done.last; }': 'done.last',
  '({ steps: { last: { id } } }: Ctx) {}': 'last: { id }',
  '({ params, ...rest }: Ctx) { rest.steps.last; }': 'rest.steps.last',
  '(ctx: Ctx) { const { steps } = ctx; const { last: x = 1 } = steps; }': 'last: x = 1',
  '(ctx: Ctx) { const all = ctx.steps; let x; ({ last: x } = all); }': 'last: x',
  '(this: Op, { steps }: Ctx) { [1].map(() => steps.last); }': 'steps.last',
  '({ steps }: Ctx) { return steps.first; }': 'steps.first',
};

export const cases: Case[] = [
  ...Object.entries(SPELLINGS).map(([method, read]) => ({
    name: method,
    code: first(method),
    errors: [`later: ${read}`],
  })),
  {
    name: 'a helper, a hook and a misspelling',
    code: operation(
      'total() {} @Before() tidy() {} @Step() output({ steps }) { steps.total; steps.tidy; steps.totl; }',
    ),
    errors: ['undecorated: steps.total', 'noValue: steps.tidy', 'unknown: steps.totl'],
  },
  {
    name: 'conditions',
    code: operation(
      `@Step() newEmail() {}
      @Step({ if: ({ steps }) => steps.newEmial }) a() {}
      @Validate(Dto, { if(ctx) { return ctx.steps.c; } }) b() {}
      @AfterCommit({ if: 'wanted' }) mail() {}
      @Step({ if: shared }) c() {}
      @Step({ if: shared }) d() {}
      wanted({ steps }) { return steps.d; }`,
      'const shared = ({ steps }) => steps.old;',
    ),
    errors: ['unknown: steps.old', 'unknown: steps.newEmial', 'later: ctx.steps.c', 'later: steps.d'],
  },
  {
    name: '@Before',
    code: operation('@Step() a() {} @Before() b({ steps }) { steps.a; }'),
    errors: ['later: steps.a'],
  },
  {
    name: 'moved up',
    code: operation("@Step() a() {} @Step({ before: 'a' }) b({ steps }) { steps.a; }"),
    errors: ['later: steps.a'],
  },
  {
    name: 'aliases, bare decorators and require',
    code: `import { Step as S } from 'opera-steps'; const { Transaction: T } = require('opera-steps');
      class Op { @S a({ steps }) { steps.b; } @T b() {} }`,
    errors: ['later: steps.b'],
  },
  {
    name: 'a re-export',
    code: "import { Do, all } from './lib'; class Op { @Do() a({ steps }) { steps.b; } @all.Step() b() {} }",
    files: { 'lib.ts': "export { Step as Do } from 'opera-steps'; export * as all from 'opera-steps';" },
    errors: ['later: steps.b'],
    needsTypes: true,
  },
  {
    name: 'inherited steps',
    ...extending(`@Step({ after: 'check' }) a({ steps }) { steps.check; steps.load; }
      @Step() b({ steps }) { steps.a; steps.output; steps.lod; }
      check({ steps }) { steps.b; }`),
    errors: ['later: steps.load', 'later: steps.output', 'unknown: steps.lod', 'later: steps.b'],
    needsTypes: true,
  },
  {
    name: 'members of a pipe',
    code: file(
      "class Op extends pipe([A, B]) { @Step({ after: 'A' }) x({ steps }) { steps.A; steps.B; steps.renamed; } }",
    ),
    errors: ['later: steps.B'],
  },
  { name: 'an override keeps its place', ...extending('@Step() a({ steps }) { steps.load; } @Step() load() {}') },
  {
    name: 'earlier steps',
    code: operation('@Step() a() {} @Step({ if: (c) => c.steps.a }) b({ steps }) { steps.a; }'),
  },
  { name: 'moved down', code: operation("@Step({ after: 'b' }) a({ steps }) { steps.b; } @Step() b() {}") },
  {
    name: 'options from elsewhere',
    code: operation('@Step(late) a({ steps }) { steps.b; } @Step() b() {}', "import { late } from './x';"),
  },
  {
    name: 'imported options that place nothing',
    code: operation(
      '@Step({ ...patient }) a({ steps }) { steps.b; } @Step(patient) b() {}',
      "import { patient } from './x';",
    ),
    files: { 'x.ts': 'export const patient = { timeout: 5000 };' },
    errors: ['later: steps.b'],
    needsTypes: true,
  },
  {
    name: 'imported options that may place',
    code: operation(
      '@Validate(Dto, late) a({ steps }) { steps.b; } @Step() b() {}',
      "import { late } from './x'; class Dto {}",
    ),
    files: { 'x.ts': "export const late = { after: 'b' };" },
  },
  { name: 'a deferred read', code: first('(ctx: Ctx) { ctx.afterCommit(() => ctx.steps.last); }') },
  {
    name: 'other things named steps',
    code: first('({ params }: Ctx) { params.steps.last; [].map(({ steps }) => steps.x); }'),
  },
  { name: 'computed keys', code: first('({ steps }: Ctx) { steps[last]; steps.hasOwnProperty("x"); }') },
  {
    name: 'hooks that run later',
    code: operation(`@Around() a(c, next) { c.steps.z; } @After() b(c) { c.steps.z; } @Always() c(c) { c.steps.z; }
      @AfterCommit() d(c) { c.steps.z; } @Rollback('z') e(c) { c.steps.z; } @Step() z() {}`),
  },
  {
    name: 'a decorator that may be made of ours',
    code: operation('@Retrying() a() {} @Step() b({ steps }) { steps.a; }'),
  },
  {
    name: 'an abstract class',
    code: file('abstract class Op { abstract a(): void; @Step() b({ steps }) { steps.a; steps.c; } }'),
  },
  {
    name: 'a mixin',
    code: file(`const audited = <T extends new (...a: any[]) => {}>(Base: T) => { class A extends Base { @Step() audit() {} } return A; };
      class Op extends audited(Object) { @Step() a({ steps }) { steps.audit; } @Step() audit() {} }`),
  },
  {
    name: 'a compiled parent',
    ...extending('@Step() a({ steps }) { steps.load; } @Step() load() {}'),
    files: { 'base.d.ts': 'export declare class Base { load(): void }' },
  },
  {
    name: 'a method operation',
    code: operation(
      "@Operation() async a({ steps }) { steps.x; } @Rollback('a') b({ steps }) { steps.a; } @Step() c() {}",
    ),
  },
  {
    name: 'code that makes no plan',
    code: file(
      "const a = b, b = a; class A extends A { @Step({ after: 'x', ...a }) x() {} @Step({ after: 'y' }) y() {} }",
    ),
  },
];
