import { Injectable } from '@nestjs/common';
import { OnEvent } from '@nestjs/event-emitter';
import { InjectRepository } from '@nestjs/typeorm';
import { AfterCommit, Operation } from 'opera-steps';
import { Repository } from 'typeorm';
import { Member } from '../members/member.entity';
import { AuditEntry } from './audit-entry.entity';

@Injectable()
export class AuditListener {
  constructor(
    @InjectRepository(Member) private readonly members: Repository<Member>,
    @InjectRepository(AuditEntry) private readonly entries: Repository<AuditEntry>,
  ) {}

  @OnEvent('member.registered')
  @Operation()
  @AfterCommit()
  async registered({ id }: { id: number }): Promise<void> {
    const { email } = await this.members.findOneByOrFail({ id });
    await this.entries.insert({ text: `${email} registered` });
  }
}
