import * as v from 'class-validator';
import { issuesOfReturned } from './validation-errors';

it("flattens class-validator's errors to dotted paths", async () => {
  class Line {
    @v.IsInt({ context: { hint: 1 } }) qty = 'x';
  }
  class Order {
    @v.ValidateNested() lines = [new Line()];
  }
  expect(issuesOfReturned(await v.validate(new Order()))).toEqual([
    { key: 'lines.0.qty', message: 'qty must be an integer number', details: { code: 'isInt', context: { hint: 1 } } },
  ]);
});

it('puts an error about the whole object under base', async () => {
  expect(issuesOfReturned(await v.validate({}))).toMatchObject([{ key: 'base', details: { code: 'unknownValue' } }]);
});

it('takes errors that the application made, even with nothing filled in', () => {
  expect(issuesOfReturned([{ property: 'a', constraints: { taken: 'is taken' } }])).toMatchObject([{ key: 'a' }]);
  expect(issuesOfReturned([new v.ValidationError()])).toEqual([{ key: 'base', message: 'is invalid' }]);
});

it.each([[[]], [[1]], [[null]], [[{ property: 'house' }]], [{}], [undefined]])('finds none in %j', (value) => {
  expect(issuesOfReturned(value)).toBeUndefined();
});
