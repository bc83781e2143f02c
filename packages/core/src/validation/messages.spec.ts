import 'reflect-metadata';
import { Type } from 'class-transformer';
import * as v from 'class-validator';
import { i18nValidationMessage } from 'nestjs-i18n';
import { issuesOf } from '../../test/validation/outcome';
import { issuesOfReturned } from './validation-errors';

const PASSWORD = 'pw"|$value';

class Address {
  @v.IsNotEmpty({ message: 'errors.required' }) city!: string;
}
class NewUser {
  @v.MinLength(12, { message: i18nValidationMessage('errors.short', { unit: 'chars' }) }) password!: string;
  @v.IsEmail({}, { message: i18nValidationMessage('errors.forgotten') }) email!: string;
  @v.IsInt() age!: number;
  @v.ValidateNested() @Type(() => Address) address!: Address;
}

it("gives only the key of nestjs-i18n's message where nothing translates it", async () => {
  const user = Object.assign(new NewUser(), { password: PASSWORD, email: 'a@b.co', age: 1 });
  const expected = [{ key: 'password', message: 'errors.short', details: { code: 'minLength' } }];
  expect(await issuesOf(NewUser, user)).toStrictEqual(expected);
  expect(issuesOfReturned(await v.validate(user))).toStrictEqual(expected);
});
