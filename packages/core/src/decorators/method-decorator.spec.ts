import { Step, Transaction } from '..';

it('leaves a decorated method as it was written', () => {
  class Op {
    double({ params }) {
      return params.n * 2;
    }
  }
  const before = Object.getOwnPropertyDescriptor(Op.prototype, 'double') as PropertyDescriptor;
  const after = Reflect.decorate([Transaction(), Step()], Op.prototype, 'double', { ...before });
  expect(after).toEqual(before);
});
