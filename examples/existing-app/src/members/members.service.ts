import { ConflictException, Injectable, UnprocessableEntityException } from '@nestjs/common';
import { EventEmitter2 } from '@nestjs/event-emitter';
import { InjectRepository } from '@nestjs/typeorm';
import { Operation, Transaction, Validate } from 'opera-steps';
import { Repository } from 'typeorm';
import { Mailer } from './mailer';
import { Member } from './member.entity';
import { Gift, NewMember } from './members.dto';

const WELCOME_CENTS = 1000;

@Injectable()
export class MembersService {
  constructor(
    @InjectRepository(Member) private readonly members: Repository<Member>,
    private readonly events: EventEmitter2,
    private readonly mailer: Mailer,
  ) {}

  findOne(id: number): Promise<Member> {
    return this.members.findOneByOrFail({ id });
  }

  @Operation()
  @Validate(NewMember)
  @Transaction()
  async register({ email }: NewMember): Promise<Member> {
    if (await this.members.existsBy({ email })) {
      throw new UnprocessableEntityException({ errors: { email: 'alreadyUsed' } });
    }
    const { id } = await this.members.save(this.members.create({ email, notes: 'from the web' }));
    await this.credit(id, WELCOME_CENTS);
    this.events.emit('member.registered', { id });
    await this.mailer.verify(email);
    return this.findOne(id);
  }

  @Operation()
  @Validate(Gift, { argument: 1 })
  @Transaction()
  async give(from: number, gift: Gift): Promise<Member> {
    await this.credit(from, -gift.amount);
    await this.credit(gift.to, gift.amount);
    return this.findOne(from);
  }

  @Operation()
  async credit(id: number, cents: number): Promise<void> {
    const member = await this.findOne(id);
    if (member.cents + cents < 0) throw new ConflictException('The balance is too low.');
    await this.members.increment({ id }, 'cents', cents);
  }

  @Operation()
  async remove(id: number): Promise<boolean> {
    const { affected } = await this.members.delete({ id });
    return affected === 1;
  }
}
