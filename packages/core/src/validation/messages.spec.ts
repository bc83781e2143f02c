import { Body, Controller, Inject, Post } from '@nestjs/common';
import { Type } from 'class-transformer';
import * as v from 'class-validator';
import { HeaderResolver, I18nLoader, I18nModule, i18nValidationMessage } from 'nestjs-i18n';
import { OperationsModule } from 'opera-steps/nestjs';
import { serve } from '../../../nestjs/test/app';
import { issuesOf } from '../../test/validation/outcome';
import { OperationRunner, Validate } from '../index';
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

describe('in a Nest application with nestjs-i18n', () => {
  class Texts extends I18nLoader {
    languages = async () => ['en', 'de'];
    load = async () => ({
      en: { errors: { short: '{property} needs {constraints.0} {unit}', required: '{property} is required' } },
      de: { errors: { short: '{property} braucht {constraints.0} Zeichen', required: '{property} fehlt' } },
    });
  }
  class SignUp {
    @Validate(NewUser) schema() {}
  }
  @Controller()
  class Users {
    constructor(@Inject(OperationRunner) private readonly runner: OperationRunner) {}
    @Post() create(@Body() body: object) {
      return this.runner.run(SignUp, body);
    }
  }

  it.each([
    ['en', 'password needs 12 chars', 'city is required'],
    ['de', 'password braucht 12 Zeichen', 'city fehlt'],
  ])("a 400 is in the request's language, %s, and holds nothing that was sent", async (lang, password, city) => {
    const i18n = {
      fallbackLanguage: 'en',
      loader: Texts,
      loaderOptions: {},
      resolvers: [new HeaderResolver(['lang'])],
    };
    const { post, logs } = await serve({
      imports: [OperationsModule.forRoot(), I18nModule.forRoot(i18n)],
      controllers: [Users],
      providers: [SignUp],
    });
    const { status, body, text } = await post('/', { password: PASSWORD, email: 'nobody', address: {} }, { lang });

    expect([status, body.errors]).toEqual([
      400,
      {
        password: [password],
        email: ['errors.forgotten'],
        age: ['age must be an integer number'],
        'address.city': [city],
      },
    ]);
    expect(text + JSON.stringify(logs)).not.toMatch(/\$value|nobody/);
  });
});
