import { Transform, Type } from 'class-transformer';
import * as v from 'class-validator';
import { z } from 'zod';
import { codesOf, issuesOf } from '../../test/validation/outcome';
import { check } from './check';

class Tree {
  @v.Allow() data?: unknown;
  @v.ValidateNested() @Type(() => Tree) child?: Tree;
}

function nest(levels: number, wrap: (inner: unknown) => unknown) {
  let value: unknown = {};
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

describe.each([
  ['a DTO', Tree],
  ['a Standard Schema', z.any()],
])('for %s', (_, schema) => {
  it('100 levels pass, and more do not', async () => {
    expect(
      await codesOf(
        schema,
        nest(100, (child) => ({ child })),
      ),
    ).toEqual([]);
    expect(
      await codesOf(
        schema,
        nest(101, (child) => ({ child })),
      ),
    ).toEqual(['base: maxDepth']);
    expect(await issuesOf(schema, { data: nest(10_000, (inner) => [inner]) })).toMatchObject([
      { key: 'base', message: 'is nested deeper than 100 levels (maxDepth)' },
    ]);
  });

  it('a cycle is invalid, and a shared value is not', async () => {
    const cyclic = { data: [] as unknown[] };
    cyclic.data.push(cyclic, cyclic);
    expect(await issuesOf(schema, cyclic)).toMatchObject([{ message: expect.stringMatching(/cyclic.*maxDepth/) }]);
    const shared = {};
    expect(await codesOf(schema, { data: [shared, shared] })).toEqual([]);
  });

  it('more than a million values are invalid, however they are packed', async () => {
    expect(await codesOf(schema, { data: new Array(2 ** 31) })).toEqual(['base: maxValues']);
    expect(await codesOf(schema, { data: nest(6, (inner) => new Array(300_000).fill(inner)) })).toEqual([
      'base: maxValues',
    ]);
  });

  it('the limits can be set', async () => {
    expect(await codesOf(schema, { data: [1, 2] }, { maxValues: 3, maxDepth: 2 })).toEqual([]);
    expect(await codesOf(schema, { data: [1, 2, 3] }, { maxValues: 3 })).toEqual(['base: maxValues']);
    expect(await codesOf(schema, { child: { child: {} } }, { maxValues: 2 })).toEqual([]);
    expect(await codesOf(schema, { data: [[]] }, { maxDepth: 2 })).toEqual(['base: maxDepth']);
  });
});

it('refuses before any transform runs', async () => {
  const transform = jest.fn();
  class Named {
    @Transform(transform) @v.Allow() name!: string;
  }
  expect(await codesOf(Named, { name: 'a', junk: [[]] }, { maxDepth: 2 })).toEqual(['base: maxDepth']);
  expect(transform).not.toHaveBeenCalled();
});

it('refuses a cycle of DTO instances', async () => {
  const tree = new Tree();
  tree.child = tree;
  expect(await codesOf(Tree, tree)).toEqual(['base: maxDepth']);
});

describe('the number of errors', () => {
  class Item {
    @v.IsInt() qty!: number;
  }
  class Order {
    @v.ValidateNested() @Type(() => Item) items!: Item[];
  }
  const items = (length: number) => ({ items: Array.from({ length }, () => ({})) });
  const keys = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`key${index}`, 1]));

  it.each([
    ['broken rules', Order, items(500)],
    ['unknown keys', Order, keys],
    ['a Standard Schema', z.record(z.string(), z.string()), keys],
  ])('is capped for %s, and the cap is reported', async (_, schema, input) => {
    const checked = await check(schema, input, { unknown: 'reject' }, [schema]);
    expect(checked.issues).toHaveLength(101);
    expect(checked.issues?.at(-1)).toMatchObject({ key: 'base', details: { code: 'tooManyErrors' } });
    expect(checked).toHaveProperty('information', { errorsCappedAt: 100 });
  });

  it('is not called capped when all are listed', async () => {
    const checked = await check(Order, items(100), {}, [Order]);
    expect(checked.issues).toHaveLength(100);
    expect(checked).not.toHaveProperty('information');
  });
});
