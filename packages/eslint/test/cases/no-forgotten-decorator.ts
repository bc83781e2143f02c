import { type Case, file, operation } from '../case';

const step = '@Step() save() {}';
const forgotten = {
  errors: ['forgotten: authorize @1'],
  mend: [['authorize(', '@Step()\nauthorize(']],
} satisfies Partial<Case>;
const base = file(`export class Base { ${step} label(ctx: Ctx) { return 1; } }`);
const extending = (members: string) => file(`import { Base } from './base';\nclass Op extends Base {\n${members}\n}`);

export const cases: Case[] = [
  { name: 'a forgotten step', code: operation(`authorize(ctx: Ctx) { return false; }\n${step}`), ...forgotten },
  { name: 'no annotation', code: operation(`authorize({ params, fail }) {}\n${step}`), ...forgotten },
  {
    name: 'one that calls a namesake',
    code: operation(`authorize(ctx: Ctx) { return this.policy.authorize(ctx); }\n${step}`),
    ...forgotten,
  },
  {
    name: 'one that a step reads as if it had run',
    code: operation(
      `authorize(ctx: Ctx) { return 1; }\n@Step() save({ steps }: OperationContext<{}, Op>) { steps.authorize; }`,
    ),
    ...forgotten,
  },
  {
    name: 'one that only a test calls',
    code: operation(`authorize(ctx: Ctx) {}\n${step}`),
    files: { 'op.spec.ts': "import { Op } from './case'; new Op().authorize(null);" },
    ...forgotten,
  },
  {
    name: 'an output with no parameter',
    code: `${operation(`${step}\n  output() { return 1; }`)} log(result.output);`,
    errors: ['forgotten: output @1'],
    mend: [['output(', '@Step()\n  output(']],
  },
  { name: 'a wrapper', code: operation(`locked(ctx: Ctx, next: Next) {}\n${step}`), errors: ['forgotten: locked'] },
  {
    name: 'the suggestion imports Step',
    code: "import { Transaction } from 'opera-steps';\nclass Op {\nauthorize(ctx) {}\n@Transaction save() {} }",
    errors: forgotten.errors,
    mend: [...forgotten.mend, ['{ Transaction', '{ Transaction, Step']],
  },
  {
    name: 'a namespace import',
    code: "import * as o from 'opera-steps';\nclass Op {\nauthorize(c: o.OperationContext) {}\n@o.Step() save() {} }",
    errors: forgotten.errors,
    mend: [['authorize(', '@o.Step()\nauthorize(']],
  },
  {
    name: 'in a subclass of organize',
    code: file('class Op extends organize([A]) {\nauthorize(ctx: Ctx) {} }'),
    ...forgotten,
  },
  {
    name: 'a parent in another file',
    code: extending('authorize(c: Ctx) {}'),
    files: { 'base.ts': base },
    needsTypes: true,
    ...forgotten,
  },
  {
    name: 'an override of a step or a helper',
    code: extending('save(c: Ctx) {} label(c: Ctx) {}'),
    files: { 'base.ts': base },
  },
  {
    name: 'hidden helpers',
    code: operation(`private a(c: Ctx) {} protected b(c: Ctx) {} #c(c: Ctx) {} static d(c: Ctx) {} ${step}`),
  },
  {
    name: 'helpers that are used',
    code: operation(
      'a(c: Ctx) {} b(c: Ctx) {} @Step() save(c: Ctx) { [c].map((each) => this.a(each)); const { b } = this; }',
    ),
  },
  { name: 'a computed call', code: operation('card(c: Ctx) {} @Step() pay(c: Ctx) { this[c.params.kind](c); }') },
  {
    name: 'methods that decorators name',
    code: operation(
      `@Within('replica') @Step({ if: 'wanted' }) save() {} replica(c: Ctx, next: Next) {} wanted(c: Ctx) {}`,
    ),
  },
  { name: "somebody else's decorator", code: operation(`@Guarded() authorize(ctx: Ctx) {} ${step}`) },
  { name: 'a method operation', code: operation(`@Operation() async audit(ctx: Ctx) {} ${step}`) },
  { name: 'other parameters', code: operation(`find(id: number) {} handle(ctx: { switchToHttp(): void }) {} ${step}`) },
  { name: 'no operation', code: operation('authorize(ctx: Ctx) {}') },
  {
    name: 'a Step of their own',
    code: "import { Step } from './step'; class Op { authorize(ctx) {} @Step() save() {} }",
  },
  {
    name: 'an interface asks for it',
    code: file(`interface I { can(c: Ctx): void } class Op implements I { can(c: Ctx) {} ${step} }`),
  },
  {
    name: 'a subclass here calls it',
    code: `${base}\nclass Op extends Base { @Step() more(c: Ctx) { this.label(c); } }`,
  },
  {
    name: 'a subclass elsewhere names it',
    code: base,
    files: { 'op.ts': extending("@Step({ if: 'label' }) more() {}").replace('./base', './case') },
    typedOnly: true,
  },
  {
    name: 'another file calls it',
    code: base,
    files: { 'use.ts': "import { Base } from './case'; new Base().label(null);" },
    typedOnly: true,
  },
];
