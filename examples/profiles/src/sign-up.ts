import { IsEmail, Length } from 'class-validator';
import { Benchmark, InnerOperation, OperationContext, Step, Success, Transaction, Validate } from 'opera-steps';
import type { EntityManager } from 'typeorm';
import { Profile, Wallet } from './tables';

export interface Services {
  db: EntityManager;
  promotions: { welcomeCredit(): Promise<number> };
  mailer: { welcome(email: string): Promise<void> };
}

class NewProfile {
  @IsEmail() email!: string;
  @Length(2, 60) name!: string;
}

type Ctx = OperationContext<NewProfile, SignUp>;

export class SignUp {
  constructor(private services: Services) {}

  @Validate(NewProfile)
  async schema({ params, addError }: Ctx) {
    if (await this.services.db.existsBy(Profile, { email: params.email })) addError('email', 'is taken');
  }

  @Transaction()
  profile({ params }: Ctx) {
    return this.services.db.save(Profile, params);
  }

  @Transaction()
  @InnerOperation()
  wallet({ steps, run }: Ctx) {
    return run(OpenWallet, { profileId: steps.profile.id });
  }

  @Success()
  @Benchmark('mail')
  welcome({ steps }: Ctx) {
    return this.services.mailer.welcome(steps.profile.email);
  }

  @Step()
  output({ steps }: Ctx) {
    return { id: steps.profile.id, credit: steps.wallet.credit };
  }
}

type WalletCtx = OperationContext<{ profileId: number }, OpenWallet>;

class OpenWallet {
  constructor(private services: Services) {}

  @Step()
  credit() {
    return this.services.promotions.welcomeCredit();
  }

  @Step()
  output({ params, steps }: WalletCtx) {
    return this.services.db.save(Wallet, { profileId: params.profileId, credit: steps.credit });
  }
}
