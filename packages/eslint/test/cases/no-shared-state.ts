import { type Case, file, operation } from '../case';

const step = (body: string) => operation(`lines = [];\n@Step() save({ params }: Ctx) { ${body} }`);

const WRITES = {
  'this.user = params.user;': 'this.user',
  'this.count++;': 'this.count',
  '(this as any).order.total += 1;': '(this as any).order.total',
  'delete this.user;': 'this.user',
  '[this.a] = params;': 'this.a',
  '({ a: this.a } = params);': 'this.a',
  'params.items.forEach((item) => this.lines.push(item));': 'this.lines',
  'this.user ??= load(params.id);': 'this.user',
  'Object.assign(this, params);': 'this',
};

export const cases: Case[] = [
  ...Object.entries(WRITES).map(([body, target]) => ({ name: body, code: step(body), errors: [`shared: ${target}`] })),
  {
    name: 'a hook',
    code: operation('#id; @Before() a(c) { this.#id = c.runId; } @Step() b() {}'),
    errors: ['shared: this.#id'],
  },
  {
    name: 'reads and calls',
    code: step('params.a = this.a; Object.assign(params, this.b); this.queue.push(1); const { c = this.c } = params;'),
  },
  {
    name: 'lazy set-up and caches',
    code: step('this.client ??= connect(this.url); this.cache[params.id] = 1; this.map.set(params.id, 1);'),
  },
  { name: 'another this', code: step('on(function () { this.a = 1; }); new (class { a = (this.b = 1); })();') },
  {
    name: 'other methods',
    code: operation('constructor() { this.a = 1; } onModuleInit() { this.a = 2; } @Step() save() {}'),
  },
  {
    name: 'a method operation',
    code: operation('@Operation() @Transaction() async add(n: number) { this.sum += n; } @Step() a() {}'),
  },
  {
    name: 'one instance a request',
    code: file('@Injectable({ scope: Scope.REQUEST }) class Op { @Step() a() { this.a = 1; } }'),
  },
];
