import 'reflect-metadata';
import { Transform, Type } from 'class-transformer';
import * as v from 'class-validator';
import { z } from 'zod';
import { dtoWarnings, transformedFields } from './inspect-dto';

class Unique {}
class Line {
  @v.Validate(Unique) sku!: string;
  @Transform(({ value }) => value * 100, { toClassOnly: true }) @v.IsInt() cents!: number;
  @Transform(({ value }) => value / 100, { toPlainOnly: true }) @v.IsInt() tax!: number;
  @v.ValidateNested() @Type(() => Line) parts!: Line[];
}
class Order {
  @Transform(({ value }) => value.trim()) @v.IsString() note!: string;
  @v.ValidateNested() @Type(() => Line) lines!: Line[];
  @v.ValidateNested() gifts!: Line[];
}

it('names each mistake once, in nested classes too', () => {
  expect(dtoWarnings(Order)).toEqual([
    expect.stringMatching(/^Order\.gifts: .* Add @Type/),
    expect.stringMatching(/^Line\.sku: Unique is not a constraint/),
  ]);
});

it('lists the fields that are transformed on the way in', () => {
  expect(transformedFields(Order)).toEqual([
    { name: 'Order.note', toClassOnly: false },
    { name: 'Line.cents', toClassOnly: true },
  ]);
});

it('has nothing to say of a Standard Schema', () => {
  expect([dtoWarnings(z.object({})), transformedFields(z.object({}))]).toEqual([[], []]);
});
