import { compileFunction } from 'node:vm';
import ts from 'typescript';
import * as library from '..';

/** Compiles and loads a module as a user's build would. */
function load(source, experimentalDecorators) {
  const header = `import { ${Object.keys(library)} } from 'opera-steps';\n`;
  const compilerOptions = { target: 'es2022', module: 'commonjs', experimentalDecorators };
  const { outputText } = ts.transpileModule(header + source, { compilerOptions });
  expect(outputText).toContain(experimentalDecorators ? '__decorate(' : '__esDecorate(');
  const exports = {};
  compileFunction(outputText, ['exports', 'require', 'Symbol', 'Reflect'])(exports, () => library, Symbol, Reflect);
  return exports;
}

describe.each([
  ['legacy', true],
  ['standard', false],
])('%s decorators', (_mode, legacy) => {
  const runner = new library.OperationRunner({ transaction: { transaction: (work) => work({}) } });

  it('run a plan, bare or called, with inheritance', async () => {
    const { Parent, Child } = load(
      `@Operation({ name: 'parent' })
       export class Parent {
         @Validate check() {}
         @Benchmark('time') @Transaction one() { return 1; }
         @Benchmark('time') @Transaction() two({ steps }) { return steps.one + 1; }
         @Rollback('one', { undoes: 'database' }) undo() {}
         @Step output({ steps }) { return steps.two; }
       }
       @Operation
       export class Child extends Parent {
         @Success added() {}
         one() { return 10; }
       }`,
      legacy,
    );
    expect(await runner.run(Child)).toMatchObject({
      operation: 'Child',
      output: 11,
      executions: ['check', 'one', 'two', 'added', 'output'],
      information: { time: { real: expect.any(Number) } },
    });
    expect(await runner.run(Parent)).toMatchObject({
      operation: 'parent',
      output: 2,
      executions: ['check', 'one', 'two', 'output'],
    });
    expect(new Parent().two({ steps: { one: 5 } })).toBe(6);
  });

  it('work above and below a decorator that wraps the method', async () => {
    const wrap = legacy
      ? '(_target, _name, descriptor) => ({ ...descriptor, value: wrapped(descriptor.value) })'
      : '(method) => wrapped(method)';
    const { Op, calls } = load(
      `export const calls = [];
       const wrapped = (method) => function (ctx) { calls.push('wrap'); return method.call(this, ctx); };
       const Wrap = ${wrap};
       export class Op {
         @Wrap @Step() above() { calls.push('above'); }
         @Step() @Wrap below() { calls.push('below'); }
       }`,
      legacy,
    );
    await runner.run(Op);
    expect(calls).toEqual(['wrap', 'above', 'wrap', 'below']);
  });

  it.each([
    '@Operation() @Transaction() @Tag @Wrap',
    '@Wrap @Tag @Transaction @Operation',
    '@Tag @Operation @Wrap @Transaction',
  ])('make a method an operation as %s', async (stack) => {
    const { Users } = load(
      `const tag = (method) => void Reflect.defineMetadata('tag', 'kept', Object.assign(method, { own: 1 }));
         const wrapped = (method) => new Proxy(method, { apply: (...call) => Reflect.apply(...call).then((text) => text + '!') });
         const withMetadata = (from, to) => (Reflect.getOwnMetadataKeys(from).forEach((key) => Reflect.defineMetadata(key, Reflect.getMetadata(key, from), to)), to);
         const wrap = (method) => withMetadata(method, wrapped(method));
         const Tag = ${legacy ? '(_target, _name, { value }) => tag(value)' : 'tag'};
         const Wrap = ${legacy ? '(_target, _name, { value, ...rest }) => ({ ...rest, value: wrap(value) })' : 'wrap'};
         export class Users {
           #greeting = 'hello';
           ${stack} async greet(first, last) { return [this.#greeting, first, last, !!currentContext().transaction].join(); }
         }`,
      legacy,
    );
    const { greet } = Users.prototype;
    expect(await runner.attach(new Users()).greet('a', 'b')).toBe('hello,a,b,true!');
    expect([greet.name, greet.length, greet.own, Reflect.getOwnMetadata('tag', greet)]).toEqual([
      'greet',
      2,
      1,
      'kept',
    ]);
  });

  it.each([
    ['@Step() static a() {}', 'a: @Step cannot go on a static method'],
    ['@Step a = () => {};', 'a: @Step belongs on a method'],
    ['@Transaction() get a() { return 1; }', 'a: @Transaction belongs on a method'],
    ['@Step() [Symbol.iterator]() {}', 'named by a symbol'],
    ['@Operation() a = async () => {};', 'a: @Operation belongs on a method'],
    ['@Operation() static async a() {}', 'a: @Operation cannot go on a static method'],
    // The compiler itself refuses a legacy decorator there.
    ...(legacy ? [] : [['@Step() #a() {}', '#a: @Step cannot go on a #private method']]),
  ])('throw at class definition for %s', (member, message) => {
    expect(() => load(`export class Op { ${member} }`, legacy)).toThrow(message);
  });
});
