import { type Case, file, operation } from '../case';

const extending = (name: string) => ({
  code: file(`import { Op } from './base'; class More extends Op { @Rollback('${name}') refund() {} }`),
  files: { 'base.ts': operation('@Step() charge() {}') },
});

export const cases: Case[] = [
  {
    name: 'a misspelling',
    code: operation("@Step() charge() {} @Rollback('chrage') refund() {}"),
    errors: ["unknown: 'chrage'"],
  },
  {
    name: 'a hook',
    code: operation("@Step() a() {} @AfterCommit() mail() {} @Rollback('mail') b() {}"),
    errors: ["unknown: 'mail'"],
  },
  {
    name: 'a helper, by a constant',
    code: operation('charge() {} @Rollback(NAME) b() {}', "const NAME = 'charge';"),
    errors: ['unknown: NAME'],
  },
  { name: 'not inherited', ...extending('chrage'), errors: ["unknown: 'chrage'"], needsTypes: true },
  { name: 'inherited', ...extending('charge') },
  {
    name: 'a step, or the whole',
    code: operation("@Rollback('a') b() {} @Transaction() a() {} @Rollback({ undoes: 'database' }) c() {}"),
  },
  {
    name: 'a method operation',
    code: operation("@Operation() async register(id: number) {} @Rollback('register') b() {}"),
  },
  {
    name: 'a member of organize',
    code: file("class Op extends organize([Charge]) { @Rollback('payments.charge') b() {} }"),
  },
  { name: 'left to a subclass', code: file("abstract class Op { @Rollback('charge') b() {} }") },
];
