import { type Case, operation } from '../case';

const above = `import { Observable, Subject } from 'rxjs';
import type { Kysely } from 'kysely';
declare const http: { post(): Observable<number>; emit(): Observable<number> }, db: Kysely<{ t: { a: 1 } }>;`;
const steps = (members: string) => operation(members, above);
const sent = {
  errors: ['observable: http.post()'],
  mend: [
    ['http.post()', 'lastValueFrom(http.post())'],
    ['Subject }', 'Subject, lastValueFrom }'],
  ],
  needsTypes: true,
} satisfies Partial<Case>;
const send = '@Step() send() { return http.post(); }';

export const cases: Case[] = [
  { name: 'an Observable', code: steps(send), ...sent },
  {
    name: 'on one path',
    code: steps('@Transaction() async a(c: Ctx) { if (c.params.no) return; return http.post(); }'),
    ...sent,
  },
  { name: 'in a hook', code: steps('@Step() a() {} @AfterCommit() b() { return http.post(); }'), ...sent },
  { name: 'in a callback', code: steps('@Step() a(c: Ctx) { c.afterCommit(() => http.post()); }'), ...sent },
  {
    name: 'an array',
    code: steps('@Step() a() { return [1].map(() => http.post()); }'),
    errors: ['observable: [1].map(() => http.post())'],
    needsTypes: true,
  },
  {
    name: 'a query builder',
    code: steps("@Step() a() { return db.deleteFrom('t'); }"),
    errors: ["builder: db.deleteFrom('t')"],
    mend: [["From('t')", "From('t').execute()"]],
    needsTypes: true,
  },
  {
    name: 'with no context',
    code: `import { afterCommit } from 'opera-steps';${steps('a() { afterCommit(() => http.post()); }')}`,
    ...sent,
  },
  {
    name: 'in a destructured callback',
    code: steps('@Step() a({ afterCommit }: Ctx) { afterCommit(() => http.post()); }'),
    ...sent,
  },
  { name: 'a generator', code: steps('@Step() async *rows() { yield 1; }'), errors: ['generator: rows'] },
  { name: 'executed', code: steps("@Step() a() { return db.deleteFrom('t').execute(); }") },
  { name: 'read by a later step', code: steps(`${send} @Step() b({ steps: { send } }: Ctx) {}`) },
  {
    name: 'read by a helper',
    code: steps(`${send} @Step() b(c: Ctx) { this.c(c); } private c(c: Ctx) { c.steps.send; }`),
  },
  { name: 'the context is handed on', code: steps(`${send} @Step() b(c: Ctx) { finish(c); }`) },
  {
    name: 'read by a subclass',
    code: steps(send),
    files: { 'more.ts': "import { Op } from './case'; class More extends Op { b({ steps }) { steps.send; } }" },
  },
  { name: 'the output', code: steps('@Step() output() { return http.post(); }') },
  { name: 'a method operation', code: steps('@Operation() @Transaction() async a() { return http.post(); }') },
  {
    name: 'running already',
    code: steps(`@Step() a() { return http.emit(); } @Step() b() { return new Subject(); }
      @Step() c() { const sending = http.post(); sending.subscribe(); return sending; }`),
  },
];
