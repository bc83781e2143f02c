import { Transform, Type } from 'class-transformer';
import * as v from 'class-validator';
import { z } from 'zod';
import { cleanOf, codesOf } from '../../test/validation/outcome';
import { mergeClean } from './merge-clean';
import type { Schema, ValidationOptions } from './schema';

async function merged(all: Schema[], input: object, options: ValidationOptions = {}) {
  const values = await Promise.all(all.map((schema) => cleanOf(schema, input, options, all)));
  return values.reduce((earlier, later) => mergeClean(earlier, later));
}

class Sku {
  @Transform(({ value }) => value.toUpperCase()) @v.IsString() sku!: string;
}
class Quantity {
  @v.IsString() sku!: string;
  @Type(() => Number) @v.IsInt() qty!: number;
}
class Catalogue {
  @v.ValidateNested() @Type(() => Sku) lines!: Sku[];
}
class Stock {
  @v.ValidateNested() @Type(() => Quantity) lines!: Quantity[];
  @v.IsOptional() depot?: string;
}

it.each(['strip', 'reject', 'keep'] as const)('joins nested objects in either order (%s)', async (unknown) => {
  const input = { lines: [{ sku: 'a', qty: '2' }], depot: 'north' };
  const expected = { lines: [{ sku: 'A', qty: 2 }], depot: 'north' };
  expect(await merged([Catalogue, Stock], input, { unknown })).toEqual(expected);
  expect(await merged([Stock, Catalogue], input, { unknown })).toEqual(expected);
});

it('rejects only the keys that no DTO declares', async () => {
  class FreeForm {
    @v.IsArray() lines!: unknown[];
  }
  const input = { lines: [{ sku: 'a', qty: 1, price: 0 }], depot: 'north' };
  const reject = { unknown: 'reject' } as const;
  expect(await codesOf(Catalogue, input, reject, [Catalogue, Stock])).toEqual(['lines.0.price: whitelistValidation']);
  expect(await codesOf(Catalogue, input, reject, [Catalogue, FreeForm])).toEqual(['depot: whitelistValidation']);
});

it("gives the first DTO's class, and prefers converted values to a Standard Schema's raw ones", async () => {
  class Search {
    @Transform(({ value }) => value.filter(Boolean)) @v.IsArray() tags!: string[];
    @Type(() => Date) @v.IsDate() since!: Date;
  }
  const input = { tags: ['a', ''], since: '2024-01-31', page: 1 };
  const expected = Object.assign(new Search(), { tags: ['a'], since: new Date('2024-01-31'), page: 1 });
  expect(await merged([Search, z.looseObject({})], input)).toStrictEqual(expected);
  expect(await merged([z.looseObject({}), Search], input)).toStrictEqual(expected);
});

it('lets the later of two converted values stand, and never writes to the input', async () => {
  const input = { n: 1, meta: Object.freeze({}) };
  const first = z.object({ n: z.number().transform((n) => n + 1), meta: z.any() });
  const second = z.object({ n: z.number().transform((n) => n + 2), meta: z.object({ a: z.number().default(1) }) });
  expect(await merged([first, second], input)).toEqual({ n: 3, meta: { a: 1 } });
});

it('keeps __proto__ an ordinary key', () => {
  const value = mergeClean({ a: 1 }, JSON.parse('{ "__proto__": { "isAdmin": true } }'));
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});
