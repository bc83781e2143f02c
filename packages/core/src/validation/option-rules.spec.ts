import { Expose, Type } from 'class-transformer';
import * as v from 'class-validator';
import { z } from 'zod';
import { cleanOf, codesOf, issuesOf } from '../../test/validation/outcome';
import { OperationRunner } from '../index';

it.each([
  { unknown: 'forbid' },
  { coerce: 'false' },
  { groups: 'a' },
  { maxDepth: NaN },
  { maxValues: 0 },
  { stopAtFirstError: 1 },
  { translate: 'de' },
])('refuses the option %p', (options) => {
  expect(() => new OperationRunner({ validation: options as never })).toThrow(
    `'${Object.keys(options)[0]}' of \`validation\` must be`,
  );
});

it('asks no database rule after a failed rule under stopAtFirstError, be that async too', async () => {
  const asked: string[] = [];
  const query = (name: string, refused: string) =>
    v.ValidateBy({ name, validator: { validate: async (value) => asked.push(name) > 0 && value !== refused } });
  class User {
    @query('notBanned', 'banned@example.com') @query('free', 'taken@example.com') @v.IsEmail() email!: string;
  }
  const outcome = async (email: string) => [
    await codesOf(User, { email }, { stopAtFirstError: true }),
    asked.splice(0),
  ];

  expect(await outcome('no')).toEqual([['email: isEmail'], []]);
  expect(await outcome('taken@example.com')).toEqual([['email: free'], ['free']]);
  expect(await outcome('banned@example.com')).toEqual([['email: notBanned'], ['free', 'notBanned']]);
});

it('checks a missing field only against @IsDefined under skipMissingProperties', async () => {
  class Patch {
    @v.IsDefined() @v.IsInt() id!: number;
    @v.IsEmail() email!: string;
    @v.ValidateNested() @Type(() => Patch) parent!: Patch;
  }
  expect(await codesOf(Patch, { parent: null }, { skipMissingProperties: true })).toEqual(['id: isDefined']);
});

it('fills only exposed fields under excludeExtraneousValues, and applies rules with no group under always', async () => {
  class User {
    @Expose() @v.IsString() name!: string;
    @v.IsOptional() role?: string;
  }
  const input = { name: 'a', role: 'root' };
  expect(await cleanOf(User, input, { excludeExtraneousValues: true })).toEqual({ name: 'a' });
  expect(await codesOf(User, {}, { groups: ['create'], always: true })).toEqual(['name: isString']);
});

it('offers every error to translate, and keeps what was sent out of the issue', async () => {
  class User {
    @v.MinLength(8) password!: string;
  }
  const translate = jest.fn((_: string, { code }: { code?: string }) => (code === 'minLength' ? 'zu kurz' : undefined));
  expect(await issuesOf(User, { password: 'secret', x: 1 }, { translate, unknown: 'reject' })).toStrictEqual([
    { key: 'x', message: 'property x should not exist', details: { code: 'whitelistValidation' } },
    { key: 'password', message: 'zu kurz', details: { code: 'minLength' } },
  ]);
  expect(translate).toHaveBeenLastCalledWith('password must be longer than or equal to 8 characters', {
    key: 'password',
    code: 'minLength',
    args: { property: 'password', value: 'secret', constraints: [8], target: { password: 'secret' } },
  });
  expect(await issuesOf(z.string(), 1, { translate: () => 'falsch' })).toMatchObject([{ message: 'falsch' }]);
});
