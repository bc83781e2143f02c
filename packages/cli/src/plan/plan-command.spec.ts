import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { BIN, scratchFolder } from '../../test/cli';

const file = scratchFolder();
const CORE = JSON.stringify(join(BIN, '../../../core/src/index.js'));

/** Decorators applied by hand, as a compiler's output does it. */
const DEFINITIONS = `
const mark = (Class, name, decorator) =>
  decorator(Class.prototype, name, Object.getOwnPropertyDescriptor(Class.prototype, name));
class Audited { audit() {} }
mark(Audited, 'audit', steps.Always());
class Pay extends Audited { charge() {} }
mark(Pay, 'charge', steps.Step());
class Broken { charge() {} refund() {} }
mark(Broken, 'charge', steps.Step());
mark(Broken, 'refund', steps.Rollback('chrage'));
`;
const commonJs = (name: string, rest: string) => file(name, `const steps = require(${CORE});${DEFINITIONS}${rest}`);
const PAY = 'Pay\n├─ charge\n└─ audit (always)\n';

function plan(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, 'plan', ...args], { encoding: 'utf8' });
  return { status, stdout, stderr };
}

it('draws the operations of a CommonJS module, and ends though the module keeps a timer', () => {
  const module = commonJs(
    'pay.cjs',
    'setInterval(() => {}, 1000); module.exports = { Audited, Pay, fee: 3, no: null };',
  );
  expect(plan(module)).toEqual({ status: 0, stdout: PAY, stderr: '' });
});

it('draws the default export of an ES module as Mermaid, or as JSON', () => {
  const module = file('pay.mjs', `import steps from ${CORE};${DEFINITIONS}export default Pay;`);
  expect(plan(module, '--mermaid').stdout).toMatch(/^flowchart TD\n {2}n1\(\["Pay"\]\)/);
  expect(JSON.parse(plan(module, '--json').stdout)).toMatchObject([
    { steps: [{ name: 'charge' }, { kind: 'always' }] },
  ]);
});

it('reports a broken plan, and draws the others', () => {
  const module = commonJs('broken.cjs', 'module.exports = { Broken, Pay };');
  expect(plan(module)).toEqual({ status: 2, stdout: PAY, stderr: expect.stringContaining("Did you mean 'charge'?") });
  expect(plan(module, '--operation', 'Buy')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Broken, Pay'),
  });
});

it("warns once of a DTO's mistake, and draws the plan all the same", () => {
  const validator = JSON.stringify(require.resolve('class-validator'));
  const module = commonJs(
    'dto.cjs',
    `class Order {} require(${validator}).ValidateNested()(Order.prototype, 'gifts');
    class Buy { check() {} again() {} }
    for (const name of ['check', 'again']) mark(Buy, name, steps.Validate(Order));
    module.exports = { Buy };`,
  );
  expect(plan(module)).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Buy\n/),
    stderr: expect.stringMatching(/^opera-steps: warning: Order\.gifts: .*@Type.*\n$/),
  });
});

it("draws a service's methods that are operations, by their own name or the service's", () => {
  const module = commonJs(
    'users.cjs',
    `class Users { async register() {} async remove() {} }
    mark(Users, 'register', steps.Transaction());
    for (const name of ['register', 'remove']) mark(Users, name, steps.Operation());
    module.exports = { Users, Pay };`,
  );
  const [register, remove] = ['Users.register\n└─ transaction\n   └─ register\n', 'Users.remove\n└─ remove\n'];
  expect(plan(module)).toEqual({ status: 0, stdout: [PAY, register, remove].join('\n'), stderr: '' });
  expect(plan(module, '--operation', 'users.remove').stdout).toBe(remove);
  expect(plan(module, '--operation', 'Users').stdout).toBe(`${register}\n${remove}`);
});

it('says why a module cannot be loaded', () => {
  expect(plan(file('bad.cjs', 'throw new Error("no database")')).stderr).toMatch(/Cannot load .*bad\.cjs: no database/);
  expect(plan(file('pay.ts', '')).stderr).toMatch(/neither ts-node nor tsx\. Build the project/);
});
