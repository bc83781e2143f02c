import { type Case, file, operation } from '../case';

const transfer = (first: string, between: string, second: string) =>
  operation(`${first} debit() {}\n${between} notify() {}\n${second} credit() {}`);
const split = {
  errors: ['split: notify'],
  mend: [['@Step() notify', '@Transaction()\n@Step() notify']],
} satisfies Partial<Case>;
const extending = (base: string, members: string) => ({
  code: file(`import { Op } from './base';\nclass More extends Op {\n${members}\n}`),
  files: { 'base.ts': base },
});

export const cases: Case[] = [
  { name: 'a step between', code: transfer('@Transaction()', '@Step()', '@Transaction()'), ...split },
  {
    name: 'bare, or with options',
    code: transfer("@Transaction({ isolation: 'serializable' })", '@Step()', '@Transaction'),
    ...split,
  },
  {
    name: 'a subclass opens the second',
    ...extending(operation('@Transaction() debit() {} @Step() notify() {}'), '@Transaction() credit() {}'),
    errors: ['split: credit'],
    needsTypes: true,
  },
  {
    name: 'inherited whole',
    ...extending(transfer('@Transaction()', '@Step()', '@Transaction()'), '@Step() more() {}'),
  },
  { name: 'one transaction', code: transfer('@Transaction()', '@Transaction() @Step()', '@Transaction()') },
  { name: 'a hook between', code: transfer('@Transaction()', '@AfterCommit()', '@Transaction()') },
  { name: 'a helper between', code: transfer('@Transaction()', 'private', '@Transaction()') },
  { name: 'moved away', code: transfer('@Transaction()', "@Step({ after: 'credit' })", '@Transaction()') },
  { name: 'named', code: transfer('@Transaction()', '@Step()', "@Transaction({ name: 'credit' })") },
  { name: 'two databases', code: transfer("@Transaction({ adapter: 'audit' })", '@Step()', '@Transaction()') },
  { name: 'options that cannot be read', code: transfer('@Transaction(options)', '@Step()', '@Transaction()') },
  {
    name: 'a decorator that may be a transaction',
    code: transfer('@Transaction()', '@Serializable() @Step()', '@Transaction()'),
  },
  {
    name: 'method operations',
    code: transfer('@Operation() @Transaction()', '@Step()', '@Operation() @Transaction()'),
  },
];
