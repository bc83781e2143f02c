import { Module } from '@nestjs/common';
import { Bank } from './bank';
import { Mailer } from './mailer';

@Module({ providers: [Bank, Mailer], exports: [Bank, Mailer] })
export class ServicesModule {}
