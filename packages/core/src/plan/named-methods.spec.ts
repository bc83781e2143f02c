import { AfterCommit, OperationRunner, planOf, Step } from '..';

class Notify {
  #sent = [];
  @Step({ if: 'isWanted' }) send() {
    this.#sent.push('step');
  }
  @AfterCommit({ if: 'isWanted' }) later() {
    this.#sent.push('hook');
  }
  @Step output() {
    return this.#sent;
  }
  async isWanted({ params }) {
    return params.notify && this.#sent !== undefined;
  }
}

it('asks the method that `if` names, an override included', async () => {
  class Never extends Notify {
    override async isWanted() {
      return false;
    }
  }
  const runner = new OperationRunner();
  expect(await runner.call(Notify, { notify: true })).toEqual(['step', 'hook']);
  expect(await runner.call(Notify, { notify: false })).toEqual([]);
  expect(await runner.call(Never, { notify: true })).toEqual([]);
});

it.each([
  ['isWantd', "Op.more: if: 'isWantd' names no method. Did you mean 'isWanted'?"],
  ['send', "Op.more: if: 'send' names a step or a hook."],
])('refuses `if: %p`', (name, message) => {
  class Op extends Notify {
    @Step({ if: name }) more() {}
  }
  expect(() => planOf(Op)).toThrow(message);
});
