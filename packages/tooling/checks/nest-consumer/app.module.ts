import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  ForbiddenException,
  Inject,
  Injectable,
  Module,
  Post,
  Scope,
} from '@nestjs/common';
import { APP_INTERCEPTOR, REQUEST } from '@nestjs/core';
import { MessagePattern } from '@nestjs/microservices';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { Exclude } from 'class-transformer';
import { IsEmail, Validate as Constrain, ValidatorConstraint } from 'class-validator';
import { InnerOperation, Operation, OperationContext, OperationRunner, Step, Transaction, Validate } from 'opera-steps';
import { typeormAdapter } from 'opera-steps/database';
import { OperationsModule } from 'opera-steps/nestjs';
import { Column, DataSource, Entity, PrimaryGeneratedColumn, Repository } from 'typeorm';

@Entity()
export class User {
  @PrimaryGeneratedColumn() id: number;
  @Column() email: string;
  @Column() @Exclude() secret: string;
}

@Injectable()
export class CustomUsers extends Repository<User> {
  constructor(dataSource: DataSource) {
    super(User, dataSource.createEntityManager());
  }
}

@Injectable()
@ValidatorConstraint({ name: 'isFree', async: true })
export class IsFree {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  async validate(email: string) {
    return !(await this.users.existsBy({ email }));
  }
}

export class NewUser {
  @IsEmail() @Constrain(IsFree) email: string;
}

@Injectable()
export class Screening {
  check(email: string) {
    if (email.startsWith('banned')) throw new ForbiddenException('You are banned.');
    if (email.startsWith('crash')) throw new Error('The screening service is down.');
    return !email.startsWith('refused');
  }
}

type Ctx = OperationContext<NewUser, SignUp>;

@Injectable()
export class SignUp {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    private readonly custom: CustomUsers,
    private readonly screening: Screening,
  ) {}

  @Validate(NewUser) schema() {}

  @Transaction() create({ params }: Ctx) {
    return this.users.save(this.users.create({ ...params, secret: 'hidden' }));
  }

  @Transaction() async copy({ params }: Ctx) {
    await this.custom.save({ email: `copy-${params.email}`, secret: 'hidden' });
  }

  @Transaction() screen({ params }: Ctx) {
    return this.screening.check(params.email);
  }

  @Step() output({ steps }: Ctx) {
    return steps.create;
  }
}

@Injectable()
export class ReadTenant {
  constructor(@Inject(REQUEST) private readonly request: { headers: Record<string, string> }) {}

  @Step() output() {
    return { tenant: this.request.headers['x-tenant'] };
  }
}

export class AskTenant {
  @InnerOperation() async output(ctx: OperationContext) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    return ctx.run(ReadTenant);
  }
}

/** Request-scoped, so that Nest builds it long after the start. */
@Injectable({ scope: Scope.REQUEST })
export class UsersService {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    private readonly screening: Screening,
  ) {}

  @Operation() @Validate(NewUser) @Transaction() async register(user: NewUser) {
    await this.users.save({ ...user, secret: 'hidden' });
    return this.screening.check(user.email);
  }
}

@Controller('service')
export class ServiceRoutes {
  constructor(private readonly users: UsersService) {}

  @Post() async register(@Body() body: NewUser) {
    return { welcome: await this.users.register(body) };
  }
}

@Controller()
export class Routes {
  constructor(private readonly runner: OperationRunner) {}

  @Post('users') signUp(@Body() body: NewUser) {
    return this.runner.run(SignUp, body);
  }

  @Post('tenant') tenant() {
    return this.runner.run(AskTenant);
  }

  @MessagePattern('sign-up') message(data: NewUser) {
    return this.runner.run(SignUp, data);
  }
}

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'sqljs', entities: [User], synchronize: true }),
    TypeOrmModule.forFeature([User]),
    OperationsModule.forRootAsync({
      inject: [DataSource],
      useFactory: (dataSource: DataSource) => ({ transaction: typeormAdapter(dataSource), statuses: { isFree: 409 } }),
    }),
  ],
  controllers: [Routes, ServiceRoutes],
  providers: [
    SignUp,
    UsersService,
    Screening,
    CustomUsers,
    IsFree,
    { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor },
  ],
})
export class AppModule {}
