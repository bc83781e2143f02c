import { ClassSerializerInterceptor, Module } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR } from '@nestjs/core';
import { EventEmitterModule } from '@nestjs/event-emitter';
import { TypeOrmModule } from '@nestjs/typeorm';
import { SentryGlobalFilter } from '@sentry/nestjs/setup';
import { typeormAdapter } from 'opera-steps/database';
import { OperationsModule } from 'opera-steps/nestjs';
import { DataSource } from 'typeorm';
import { AuditEntry } from './audit/audit-entry.entity';
import { AuditListener } from './audit/audit.listener';
import { Mailer } from './members/mailer';
import { Member } from './members/member.entity';
import { MembersController } from './members/members.controller';
import { MembersService } from './members/members.service';
import { NotFoundFilter } from './not-found.filter';

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'sqljs', autoLoadEntities: true, synchronize: true }),
    TypeOrmModule.forFeature([Member, AuditEntry]),
    EventEmitterModule.forRoot(),
    OperationsModule.forRootAsync({
      inject: [DataSource],
      useFactory: (dataSource: DataSource) => ({ transaction: typeormAdapter(dataSource), thrown: 'rethrow' }),
    }),
  ],
  controllers: [MembersController],
  providers: [
    MembersService,
    Mailer,
    AuditListener,
    { provide: APP_FILTER, useClass: SentryGlobalFilter },
    { provide: APP_FILTER, useClass: NotFoundFilter },
    { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor },
  ],
})
export class AppModule {}
