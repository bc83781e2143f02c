import { Operation, OperationContext, OperationRunner, Step, Transaction } from '../index';

class Users {
  @Operation()
  @Transaction()
  async register(email: string, invitedBy?: number): Promise<{ email: string; invitedBy?: number }> {
    return { email, invitedBy };
  }

  @Operation
  async first<Item>(items: Item[]): Promise<Item | undefined> {
    return items[0];
  }

  // @ts-expect-error -- it would begin to return a promise, behind its callers' backs
  @Operation()
  count(): number {
    return 0;
  }
}

class Greet {
  @Step({ if: 'isWanted' })
  output({ params }: OperationContext<{ name: string }>): string {
    return params.name;
  }

  @Step({ if: (ctx) => ctx.attempt > 1 })
  again(): void {}

  isWanted(): boolean {
    return true;
  }
}

export async function use(runner: OperationRunner): Promise<string> {
  const { email } = await runner.attach(new Users()).register('ada@example.com');
  // @ts-expect-error -- the params are checked as those of `run` are
  await runner.call(Greet, {});
  return runner.call(Greet, { name: email });
}
