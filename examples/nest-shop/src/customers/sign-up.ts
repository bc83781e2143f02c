import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Transform } from 'class-transformer';
import { IsEmail, Length } from 'class-validator';
import { AfterCommit, OperationContext, Step, Transaction, Validate } from 'opera-steps';
import { Repository } from 'typeorm';
import { Mailer } from '../services/mailer';
import { Customer } from './customer.entity';

export class NewCustomer {
  @Transform(({ value }) => (typeof value === 'string' ? value.trim().toLowerCase() : value))
  @IsEmail()
  email!: string;

  @Length(8, 200) password!: string;
}

type Ctx = OperationContext<NewCustomer, SignUp>;

@Injectable()
export class SignUp {
  constructor(
    @InjectRepository(Customer) private readonly customers: Repository<Customer>,
    private readonly mailer: Mailer,
  ) {}

  @Validate(NewCustomer)
  async schema({ params, addError }: Ctx) {
    if (await this.customers.existsBy({ email: params.email })) addError('email', 'is taken', { code: 'taken' });
  }

  @Step()
  async hash({ params }: Ctx) {
    const salt = randomBytes(16).toString('hex');
    const key = (await promisify(scrypt)(params.password, salt, 32)) as Buffer;
    return `${salt}:${key.toString('hex')}`;
  }

  @Transaction()
  create({ params, steps }: Ctx) {
    return this.customers.save(this.customers.create({ email: params.email, passwordHash: steps.hash }));
  }

  @AfterCommit()
  welcome({ steps }: Ctx) {
    return this.mailer.send(steps.create.id, 'Welcome');
  }

  @Step()
  output({ steps }: Ctx) {
    return steps.create;
  }
}
