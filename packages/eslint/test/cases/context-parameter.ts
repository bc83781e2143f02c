import { type Case, operation } from '../case';

export const cases: Case[] = [
  {
    name: 'an override needs its own @Operation',
    code: `${operation('@Operation() @Transaction() a(id: number) {} @Operation() @Transaction() b(id: number) {}')}
      class More extends Op { @Transaction() a(key: number) {} b(id: number) {} }`,
    errors: ['ownParameters: key: number'],
  },
  {
    name: '@Operation on a step',
    code: operation('@Operation() async a({ run }: Ctx) {} @Operation() async b(ctx) {} @Step() c() {}'),
    errors: ['notInPlan: { run }: Ctx', 'notInPlan: ctx'],
  },
  {
    name: "a service's own idea of a context",
    code: operation('@Operation() async a(context) {} @Operation() async b(filter: { state: string }) {}'),
  },
  {
    name: 'a service method',
    code: operation('@Transaction() async remove(id: number) {}'),
    errors: ['ownParameters: id: number'],
    mend: [['@Transaction() async', '@Operation()\n@Transaction() async']],
  },
  {
    name: 'a listener',
    code: operation("@OnEvent('x') @AfterCommit() audit(event: Created) {}", 'class Created { id = 1; }'),
    errors: ['ownParameters: event: Created'],
  },
  { name: 'params taken apart', code: operation('@Step() save({ email }) {}'), errors: ['ownParameters: { email }'] },
  { name: 'two parameters', code: operation('@Step() move(from, to) {}'), errors: ['ownParameters: from'] },
  {
    name: 'an imported type',
    code: operation('@Step() save(user: User) {}', "import type { User } from './user';"),
    files: { 'user.ts': 'export interface User { email: string }' },
    errors: ['ownParameters: user: User'],
    needsTypes: true,
  },
  {
    name: '@Operation, in any order',
    code: operation('@Operation() @Transaction() async a(id: number) {} @Step @Operation async b(id: number) {}'),
  },
  {
    name: 'no parameter, or no type',
    code: operation('@Validate(Dto) a() {} @Step() b(c) {} @Step() c(c: any) {} @Step() d(...all: unknown[]) {}'),
  },
  {
    name: 'contexts of other shapes',
    code: operation(
      `@Step() a(c: Pick<Ctx, 'params'>) {} @Step() b(c: { params: 1 }) {} @Step() c(c: Ours) {}
      @Step() d<C extends Ctx>(c: C) {} @Step() e(c?: Ctx & { extra: 1 }) {} @Around() f(c, next) {}`,
      'interface Ours extends OperationContext { extra: 1 }',
    ),
  },
  {
    name: "somebody else's decorator",
    code: "import { Transaction } from './orm'; class A { @Transaction() remove(id: number) {} }",
    files: { 'orm.ts': 'export const Transaction = () => () => {};' },
  },
];
